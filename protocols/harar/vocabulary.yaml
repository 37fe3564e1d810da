complaints:
  # Apart from pregnancy, so that an ordinary labour is offered the childbirth card first.
  cord-prolapse:
    near: [pregnancy]
    sure: cord + out|hanging|showing|see|prolapse|prolapsed
