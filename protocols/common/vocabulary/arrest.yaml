# Wording that raises the prompt to check breathing. A needless prompt costs seconds and a missed
# arrest costs a life, so doubt goes on the list.
sets:
  no-breath: >-
    not|no|never|wont|stop|stopped|quit|ceased $breathe, $fails seem|appear|look $breathe,
    not look|seem like $breathe, not think|believe $breathe, not think|believe can $breathe,
    not sure|know|certain $breathe, not sure|know|certain if|whether $breathe,
    unsure if|whether $breathe, cant tell|see|say if|whether $breathe,
    $fails see|hear|feel|find|detect $breathe, no sign of $breathe,
    $breathe stopped|stops|ceased|absent, not take|taking|taken|draw breath, apneic,
    no rise and fall, $fails see chest move|moving|rise|rising|going, no chest rise|movement,
    not|no $wake or|nor $breathe, not moving or|nor $breathe, last breath, no air coming|moving,
    breath|breathing not coming|there, $fails $breathe anymore|again, breathing no more,
    not $breathe at, no air from|out, $fails feel air, stomach|belly|tummy not moving|rising,
    doubt $breathe, $fails start|started $breathe, no spontaneous|effective $breathe, apnea episode,
    chest $fails move|moving|rise|rising, chest $fails going up|in, chest motionless,
    no more $breathe, stopped taking breaths, not one breath, $breathe not present|detected,
    chest not lifting|expanding, nobody $breathe, not show|showing|giving sign of $breathe|life,
    no|not evidence|sound|sign of $breathe, not making effort|attempt $breathe, not trying $breathe,
    not managing|manage $breathe
  no-pulse: >-
    $fails pulse|heartbeat, $fails find|feel|detect|hear pulse|heartbeat, pulseless, lost pulse,
    no sign|signs of life, heart stop|stopped|quit, heart $fails beating|working, no vitals|vital,
    vsa, asystole, flatlined, pulse gone|stopped, not think pulse|alive, not alive,
    pulse not there|present|palpable, no heart beat|rate|sound, $fails hear|feel heart,
    heart given|gave out|up, no life, life gone|left, not living, no output
  agonal: >-
    gasp|gasping|gasps, agonal, gurgle|gurgling, death rattle, fish out of water, guppy,
    snorting noise|sound, gulping air|like, gulping for air,
    $odd|loud|horrible|awful|terrible snore|snoring|snorting,
    snoring noise|sound|$odd|breathing|respirations|loudly, occasional|odd breath,
    breath every and|few|once|often, breathing on and off, long gaps|pauses between|in $breathe,
    barely|hardly|scarcely $breathe, $breathe slow|slowly|shallow,
    slow|shallow|ineffective $breathe, $breathe like fish|goldfish,
    $breathe and then nothing|stopped, $breathe and then, $breathe once|twice every|minute,
    one|single breath, groaning|grunting|snorting|rasping|gargling|choking noise|sound, gargling,
    $breathe in gasps|gulps, snoring like, $odd $breathe noise|sound, heaving breaths,
    $breathe stopping|pausing, gulping, $odd gulp|snort|grunt|rattle|groan,
    rattling|gurgly|gulping noise|sound, $breathe about|only once|twice|every,
    only $breathe once|twice|every|occasionally|sometimes, $breathe every $number,
    $breathe occasionally|sporadically|intermittently|irregularly|faintly|weakly,
    faint|weak|irregular|sporadic|intermittent $breathe, few $breathe minute,
    snore|snoring and not|wont|cant, $breathe far|long apart,
    $odd|horrible|awful noise|sound in|from throat
  gone-blue: >-
    $went $blue, $blue in|around|round $face, $blue $face|skin|baby|colour,
    $face|skin|baby|body $blue, $blue over, cyanosed, cyanotic, cyanosis, blue, bluish|blueish,
    purple and not, lips|face $went $blue|grey|gray|black,
    horrible|awful|terrible|deathly|$odd colour and not|wont|cant|no,
    lips|face|skin dusky|ashen|grey|gray|dark, dusky, purple
  no-response: >-
    $fails $wake, $fails seem|appear $wake, unresponsive, unconscious, unrousable, unarousable,
    unresp, uncon, unconcious, out cold, lifeless, comatose, coma, no answer when shake|shout,
    $fails response|reaction|answer from|out, $fails up shake|shaking,
    $fails answer|answering or|nor move|moving, shouting|shaking|shook|slapping|calling and nothing,
    eyes fixed|glazed, dead to world, non responsive, $fails regain|regained|gain consciousness,
    not opening|open eyes, knocked out cold, $fails bring round|around, no movement,
    not move|moving muscle, wont answer|move, $fails come|coming back round, non rousable,
    passed out cold, gcs 3, eyes $fails open, nothing when shake|shout|call|pinch,
    not sure|know if|whether conscious|awake, not think conscious|awake, nobody $wake
  resuscitating: >-
    cpr, cardiac|respiratory|resp|cardiopulmonary|full arrest, in arrest, compressions,
    resuscitate|resuscitation|resuscitating, resus, mouth to mouth, kiss of life, code blue, coding,
    ohca, aed, pumping|pushing|pressing on chest, pumping chest, working code|arrest,
    cardiac massage, heart massage, rescue breaths|breathing, chest pumps, code 99, rosc,
    pea arrest

arrest:
  always: >-
    $no-breath, $no-pulse, $agonal, $gone-blue, $resuscitating, $fails $wake,
    unresponsive + $odd $breathe, lifeless, dead, died, dying, deceased, passed away,
    cold and stiff, stiff and cold, rigor, stone cold, cold to touch, hanged,
    hung himself|herself|themselves|themself|self, hanging himself|herself, found hanging,
    found $person|son|daughter|husband|wife|brother|sister hanging,
    hanging + rope|noose|tree|neck|ceiling|beam|rafters|garage, drowned, face down + $water,
    floating + $water, bottom of pool, $no-response + snoring|snorting|grunting,
    collapsed + snoring|snorting|grunting|grey|gray, $went grey|gray + floppy|limp|cold,
    not sure|know if alive, $child + floppy|limp + $blue|grey|gray|cold, found body, stiff as board,
    not $breathe normally|properly|right, cold + stiff + found,
    shake|shaking|shook|shouting + nothing + $wake|happens|happening|not, $went stiff + cold,
    $fails cry|crying + born|newborn,
    defib|defibrillator + fetch|gone|bring|need|using|attached|pads|where, cold + stiff|rigid,
    rope|noose|ligature|cord|belt + neck + round|around|tied,
    snore|snoring + $no-response|collapsed|$fell|quiet|floor|dropped|slumped,
    $odd|horrible|awful|rattling noise|sound + $no-response|collapsed|slumped|floor|dropped,
    horrible|awful|terrible|$odd colour + $no-response|moving|collapsed|floppy,
    $odd $breathe + $no-response|collapsed|slumped, $breathe $odd + $no-response|collapsed|slumped,
    not surfaced|resurfaced, bag over head, snorting|snoring|grunting + cant up, ligature, noose,
    slipping away, no more alive, corpse, decomposing|decomposed,
    $child + not cry|crying + not|or move|moving|$breathe, foaming|frothing + $no-response, vf|vfib,
    $fails $breathe + $no-response|collapsed|floor, beyond help, floppy + not + anything,
    think gone|lost|losing $end, suffocated + pillow|bag|baby|found, $breathe + not $end,
    snore + every, lips + dark|dusky|ashen|grey|gray, passed $end + cold|afraid|think, used rope,
    snore|snoring + floor|ground
  # These count unless the caller goes on to say something from `well`.
  unlessWell: >-
    $no-response, collapse|collapsed, keeled over, slumped, floppy, $went limp, limp and, and limp,
    motionless, not moving, $odd $breathe + passed out, drowning, pulled + $water,
    dropped + floor|ground + suddenly, lost consciousness, snoring + $drug|overdose|od,
    $went grey|gray, $fails up + shake|shook|shaking, passed out + snoring, dropped like,
    like rag doll, ragdoll, found + face down, eyes open + staring|nobody, wont move, underwater,
    under water, submerged, $went quiet and limp|floppy|not, not with + eyes|slumped|floor|defib,
    $went down + not up|moving, $breathe $odd + asleep|sleep|bed, not answering $end,
    not think with $end, not with $end
  well: >-
    $breathe normally|normal|fine|ok|okay|well|alright|regularly, normal $breathe, awake, conscious, alert,
    talking, speaking, chatting, screaming, sitting up, sat up, responding, came|come|coming round|around,
    came back, woke|woken up, regained consciousness, fine, okay, ok, alright, complaining, says, crying, in pain|agony
  # Here the wording is about something other than the patient's state.
  except: >-
    $limb|$side dead|limp|floppy|lifeless|motionless, $limb|$side $went dead|limp|floppy,
    dead|limp|floppy $limb, $limb|face|mouth not moving, $device|$vehicle|machine|line died|dead,
    line went dead, died last|years|months, died $number years|months|weeks,
    scaffold|scaffolding|roof|wall|building|trench|ceiling|structural|tunnel|ladder|lung collapsed,
    collapsed lung|building|trench|wall, feel|feels like dying, better off dead, wish|wishes dead,
    want|wants|wanting|wanna|ready die|dead, thinking|thoughts|talking of|about dying,
    not|cant $breathe through nose,
    blue $vehicle|$pills|inhaler|pump|puffer|one|light|badge|door|gate|house|building,
    blue shirt|jacket|top|coat|jumper|shorts|jeans, $limb $blue, $limb $went $blue,
    swollen|bruised and $blue,
    not responding $pills|treatment|inhaler|nebuliser|cold|messages|texts|calls,
    history of cardiac arrest, dying of|with flu|cold|thirst|pain,
    purple rash|spots|bruise|bruises|bruising|lump|patch|$limb,
    bruise|bruises|rash|wound|spots $blue,
    cardiac arrest two|three|few|several|last|$number years|months
