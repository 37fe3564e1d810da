# These replace the library's lines, to carry the panels of scripts A to C that it lacks.
use-speaker: Keep the phone by you, on *speaker* if you can. *Do not hang up.*
send-for-aed: Send *someone else* for any *defibrillator*, and to let the crew in.
count-aloud: '*Count out loud*, as fast as I do.'
