unconscious:
  label: Unconscious
  when: { awake: no }
abnormal-breathing:
  label: Not breathing normally
  when: { breathing: [abnormal, none] }
not-alert:
  label: Not fully alert
  when: { alert: no }
uncontrolled-bleeding:
  label: Bleeding that pressure does not stop
  when: { bleeding-controlled: no }
several-patients:
  label: More than one patient
  when: { patients: several }
