import type { Outcome } from './events';

export const OUTCOME_LABELS: Record<Outcome, string> = {
  sent: 'Help sent',
  'advice-only': 'Advice only',
  'false-call': 'False call',
  inappropriate: 'Inappropriate',
  duplicate: 'Duplicate',
  'cut-off': 'Cut off'
};
