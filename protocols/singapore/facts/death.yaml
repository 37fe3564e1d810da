# Cards 9 and 26 withhold CPR only after a listed sign, a clear refusal and the call-taker's word.
wants-cpr:
  label: Caller wants to try CPR
  ask: Do you want to *try CPR*? I will guide you.
  prompt: Anything short of a clear refusal is Yes.
  follows:
    awake: no
    any:
      - { breathing: none, head-destroyed: yes }
      - { breathing: none, death-sign: [decomposed, beheaded, burned, shot, injuries] }
      - { breathing: none, death-sign: [stiff, submerged], chilled-before-collapse: no }
      - { breathing: none, doctor-expected: yes, chilled-before-collapse: no }
      - {
          breathing: abnormal,
          expected-because: order,
          doctor-expected: yes,
          chilled-before-collapse: no
        }
  usual: yes
withhold-cpr:
  label: Call-taker confirms no CPR
  prompt: Do you confirm that *CPR is not to be given*? If you have any doubt, answer No.
  follows: { wants-cpr: no }
