import { describe, expect, it } from 'vitest';
import { personOf, plainText, spansOf } from './wording';

const person = (answers) => personOf((fact) => answers[fact]);
const years = (age) => ({ min: age, max: age, label: '' });

describe('the words to speak', () => {
  it.each([
    [{ sex: 'male', age: years(62) }, 'He is ill. Hold him by his arm.'],
    [{ sex: 'female', age: years(5) }, 'She is ill. Hold her by her arm.'],
    [{ sex: 'female', age: years(0.5) }, 'The baby is ill. Hold the baby by her arm.'],
    [{ age: years(5) }, 'The child is ill. Hold them by their arm.'],
    [{}, 'The person is ill. Hold them by their arm.']
  ])('fit the patient %j', (answers, expected) => {
    expect(plainText('{He} is *ill*. Hold {him} by {his} arm.', person(answers))).toBe(expected);
  });

  it("do not treat the caller's own text as emphasis or as a placeholder", () => {
    expect(spansOf('At *{answer}*?', person({}), '*12* {he} $& Road')).toEqual([
      { text: 'At ', strong: false },
      { text: '*12* {he} $& Road', strong: true },
      { text: '?', strong: false }
    ]);
  });
});
