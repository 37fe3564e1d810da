/** Each tool's names, and its code, which is fetched only when the tool is opened. */
import type { Host, ToolName } from '$lib/call/tools/host';
import type { Component } from 'svelte';

interface Entry {
  title: string;
  open: string;
  load: () => Promise<{ default: Component<{ host: Host }> }>;
}

export const TOOLS: Record<ToolName, Entry> = {
  'breathing-timer': {
    title: 'Breathing timer',
    open: 'Time the breaths',
    load: () => import('./BreathingTimer.svelte')
  },
  'contraction-timer': {
    title: 'Contraction timer',
    open: 'Time the contractions',
    load: () => import('./ContractionTimer.svelte')
  },
  'seizure-timer': {
    title: 'Seizure timer',
    open: 'Time the seizure',
    load: () => import('./SeizureTimer.svelte')
  },
  'stroke-check': {
    title: 'Stroke check',
    open: 'Check face, arm and speech',
    load: () => import('./StrokeCheck.svelte')
  },
  'rule-of-nines': {
    title: 'Rule of nines',
    open: 'Mark the burns on a figure',
    load: () => import('./RuleOfNines.svelte')
  }
};
