# These replace the library's lines, to carry the panels of scripts A to C that it lacks.
use-speaker: Phone on *speaker*. *Do not hang up.*
send-for-aed: Have *someone else* get a *defibrillator* and let the crew in.
count-aloud: '*Count out loud* with me.'
