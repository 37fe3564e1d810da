import type { Page } from '../protocol/pack';

/** Meanings only. What to do is for the pack to say. */
const TERMS = {
  AED: 'Automated external defibrillator. It reads the heart’s rhythm and can give a shock.',
  'Agonal breathing':
    'Slow gasps or snores after the heart has stopped. It is not normal breathing.',
  Airway: 'The path that air takes from the nose and mouth to the lungs.',
  ALS: 'Advanced life support: a crew with further skills and drugs, such as paramedics.',
  Anaphylaxis: 'A severe allergic reaction that comes on fast.',
  'Auto-injector': 'A pen that injects one dose of a drug, such as adrenaline (epinephrine).',
  BLS: 'Basic life support: a crew trained in CPR, the AED and first care.',
  Breech: 'A birth in which the bottom or feet come first.',
  Card: 'The questions, criteria and instructions for one kind of complaint.',
  'Cardiac arrest': 'The heart has stopped pumping blood.',
  CPR: 'Cardiopulmonary resuscitation: chest compressions, with or without rescue breaths.',
  Criterion: 'Answers that give a call a level and a code. Also called a determinant.',
  Crowning: 'The top of the baby’s head can be seen during a birth.',
  Departure: 'A place where a pack differs from the source that it was made from.',
  Level: 'How urgent a call is. It decides the response.',
  Naloxone: 'A drug that reverses the effect of opioids.',
  Nitroglycerin: 'A medicine for chest pain from the heart. Also called GTN.',
  Opioid: 'A drug of the same family as morphine, heroin and fentanyl.',
  Pack: 'One whole set of cards and scripts.',
  Placenta: 'The afterbirth. It feeds the baby in the womb, and comes out after the baby.',
  'Recovery position': 'Lying on one side, so that fluid can drain from the mouth.',
  Response: 'The crew that is sent, and how it travels.',
  Script: 'Care that the caller is talked through, one step at a time.',
  Seizure: 'A fit: a burst of abnormal activity in the brain, often with stiffness or jerking.',
  Stroke: 'Damage to part of the brain from a blocked or burst blood vessel.',
  Tourniquet: 'A tight band around a limb that stops its blood flow.'
};

export const GLOSSARY: Page = {
  id: 'glossary',
  title: 'Glossary',
  intro: 'These meanings are Stayline’s own. They are not part of the pack or its source.',
  rows: Object.entries(TERMS).map(([term, text]) => ({
    id: term.toLowerCase().replaceAll(' ', '-'),
    term,
    text
  }))
};
