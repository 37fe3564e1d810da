import { line, patient, profile, type Picture } from './shapes';

export const recoveryPosition: Picture = {
  caption: 'Recovery position, from above',
  description:
    'The patient lies on their side, with the chin lifted and the mouth pointing down. The upper hand is under the cheek, the lower arm lies out in front, and the upper knee is bent so that they cannot roll over.',
  layers: [
    patient(['M100 98L92 156L48 162', 15], ['M46 162H36', 17]),
    patient(['M196 84L262 90L326 86L334 104', 20]),
    patient(['M106 84L190 82', 46], ['M72 84H100', 18], ['M192 88L212 150L270 146L278 164', 23]),
    patient(['M46 108L64 112', 16]),
    ...profile('patient', 'translate(56 82) rotate(105) scale(1.3 -1.3)'),
    patient(['M110 78L126 128L74 116', 15]),
    line('M100 186L72 124M230 186L216 166')
  ],
  labels: [
    [180, 36, 'On their side, chin lifted, mouth down'],
    [90, 204, 'Hand under the cheek'],
    [260, 204, 'Top knee bent']
  ]
};
