complaints:
  cardiac-arrest:
    near: [unconscious]
    sure: >-
      $no-breath, $no-pulse, $resuscitating, agonal, lifeless, dropped dead, arrested + heart,
      vf|vfib, death rattle, arrest + card|cardiac,
      $no-response|collapsed + $agonal|$gone-blue|snoring
    likely: >-
      $agonal, $gone-blue, defib|defibrillator, arrest,
      $no-response + snoring|snorting|grunting|$blue|grey|gray,
      collapsed + snoring|$blue|grey|gray|gasping, dead, died, dying, $fails $wake,
      floppy|limp + $blue|grey|gray, cot|crib death, sids, breath + then nothing,
      shocking|shock + advised, heart + gave out, $no-response + $odd $breathe,
      $odd|horrible|awful noise|sound + $no-response|collapsed|slumped|floor|dropped,
      horrible|awful|terrible|$odd colour, no movement,
      $breathe $odd + $no-response|collapsed|slumped, snorting|snoring|grunting + cant up,
      slipping away, snorting, think gone|lost|losing $end, $breathe + not $end,
      lips + dark|dusky|ashen, snore + every, not with $end
    hint: $no-response, collapsed, $blue, not moving, snoring, floppy, cold and stiff, stone cold
  obvious-death:
    near: [cardiac-arrest]
    sure: >-
      dead, died, death, deceased, passed away|on, corpse, cadaver, found body, rigor, mortis,
      lividity, decomposed|decomposing|decomposition, decapitated, cold + stiff|rigid, stone cold,
      doa, dnr, dnacpr, dnar, not resuscitate, rotting, maggots, passed in|during sleep|night,
      body + smell|flies, slipped away, passed peacefully, expired, demise, beyond help, skeleton,
      human remains, no more alive, undertaker, coroner, stiff as board,
      purple|dark + blotches|marks|patches + cold|stiff,
      passed + hospice|expected|peacefully|palliative,
      verify|verification|certify|pronounce|pronouncement, bloated body, not survivable,
      incompatible with life, head + severed
    likely: >-
      hospice, palliative, end of life, terminal|terminally, cold to touch, mottled, ice cold,
      found + cold, $no-response + cold|stiff, smell + flies|days|weeks, gone + cold|hours,
      left us forever, dying, body + floating|lying|woods, stiff + found|bed|chair|morning,
      cold + bed|chair|morning + found, passed + night|morning, gone + think|afraid|believe, flies,
      funeral, fatal|fatality, there + days|weeks + look|smell|lying, long gone, too late,
      nothing + can + done, stiff + cold|blue, not + with + anymore, think gone|passed $end,
      passed $end
    hint: stiff, body, flies, passed, gone, smell
  hanging:
    near: [cardiac-arrest, psychiatric]
    sure: >-
      hanged, hung|hang|hanging himself|herself|themselves|themself|myself|self, found + hanging, noose, ligature,
      hanging|hung + rope|tree|neck|ceiling|beam|rafters|garage|belt|shed|loft|fan|banister|suicide,
      rope|cord|belt|scarf|cable|string + round|around neck, cut down + rope, strangulation, suffocated|suffocation, smothered,
      asphyxia|asphyxiation, bag over head
    likely: hanging, strangled, used rope
    hint: rope, belt, neck
  choking:
    near: [breathing]
    sure: >-
      choke|choking|choked, heimlich,
      stuck|lodged|caught|blocking|blocked|obstructed|obstruction + throat|windpipe|airway|gullet,
      down wrong way|hole|pipe, foreign body + airway|throat, fbao, abdominal thrusts,
      back blows|slaps, $food|$small-thing + in throat,
      clutching|grabbing|holding|pointing + throat, swallowed|inhaled + $small-thing|bone|fishbone,
      eating + $trouble $breathe, eating + $blue, $food stuck|lodged, cant cough,
      $food|$pills|$small-thing + stuck|lodged + down|swallow|mouth,
      eating|dinner|meal|restaurant + silent|purple|throat|gagging, hands + throat + eating,
      went down wrong, inhaled|breathed|sucked + $food, $food|$small-thing + windpipe
    likely: >-
      gag|gagging, aspirated, $food + $trouble $breathe, $food + $blue, $small-thing + in mouth,
      eating|feeding + coughing|spluttering, eating + $cant talk|speak, swallowed + $food,
      cant make sound|noise, $food + coughing, $food|$pills|$small-thing + stuck,
      eating + $went red|quiet, $small-thing + $blue|coughing|mouth,
      slapping|hitting|patting|thumping + back, cant cry, $food + throat,
      pointing|holding|clutching + neck + eating|lunch|dinner|meal,
      $food|milk|feed + gagging|spluttering|wrong, $food + cant up|out
    hint: >-
      cant swallow, throat, swallowed, eating, $food, $small-thing, spluttering, airway, mouth,
      stuck
  drowning:
    near: [cardiac-arrest]
    sure: >-
      drown|drowning|drowned, underwater, under|beneath $water, submerged|submersion,
      face down + $water, floating + $water, pulled|dragged|fished|rescued|rescue + $water,
      bottom of pool|lake|river, $fell|jumped in|into $water, swept|washed + away|out|$water, scuba,
      decompression, bends, overboard, capsized, rip current|tide, riptide, caught in rip,
      cant swim, swimmer, swallowed|inhaled + seawater, $trouble + in $water, went under,
      not surfaced|resurfaced, dive|dived|dove|diving + $water|shallow, sank|sinking + $water|boat,
      $fell through ice, $fell in|into|down well, slipped|went|gone|slid under + $water,
      carried|dragged|pulled|swept + current|tide|waves,
      jumped|dived + off + pier|jetty|rocks|boat|dock
    likely: >-
      swimming, diver|diving, surfer, snorkel|snorkelling, lifeguard, kayak|canoe|boat,
      in pool|river|lake|sea|ocean|pond|canal|creek|dam|water,
      out of pool|river|lake|sea|water|pond, swallowed + water, marine, not come up, going under,
      $water + limp|$blue|coughing|$no-response|$no-breath|missing|disappeared, paddling pool,
      borehole, in well, swam, $water + $fails + up|out|surface|find,
      $water + struggling|flailing|waving|trouble|difficulty, fell + boat|ferry|pier|jetty|dock,
      inhaled|breathed + water, dinghy|paddleboard|jetski|surfboard
    hint: >-
      $water, beach, swim, afloat, waves, tide, shore, jetty, pier, paddling, sunk, fishing, ferry,
      wet, riverbank, weir
  electrocution:
    near: [burn]
    sure: >-
      electrocuted|electrocution,
      electric|electrical|electricity + shock|shocked|burn|injury|accident|touched|hit,
      live wire|cable|rail, lightning|lightening, power line|cable|pole, powerline, voltage, volts,
      zapped,
      shock|shocked|jolt|belt + socket|outlet|plug|wire|cable|mains|fuse|toaster|switch|fence|appliance|heater|charger|kettle|wiring|drill,
      finger|fork|knife|key|stuck|poked + socket|outlet, third rail, high tension, arc flash,
      touched|grabbed|chewed|bit|cut + wire|cable|mains|cord, thunder struck|strike,
      hairdryer|toaster|charger|heater|appliance|radio + in bath|water|tub,
      drilled|drilling|dug|mowed|digging + cable|wire, $hit by bolt|thunderbolt
    likely: >-
      shocked, electricity, electrical, electrician, transformer, substation, pylon,
      taser|tasered|tased, socket, fuse box, overhead lines|wires, wiring, electric fence,
      current + caught|held,
      appliance|hairdryer|toaster|plug|outlet|mains|fuse|extension|breaker + thrown|tingling|burn|jolt|bang|flash|touched,
      thrown across + room, cant let go, jolt, buzzed|fried, thunderstorm, shock from|off,
      belt + socket|hairdryer|switch|wire, light fitting|switch|bulb|socket,
      downed|fallen|overhead line|wire|cable,
      threw|thrown|flung|blown + off|back|across + light|switch|plug|panel|box, touched + live,
      something live, lineman|linesman, charger|lead|cord|flex + chewed|bit|frayed|exposed,
      exposed|bare|loose|frayed + wire|wiring|cable, power tool|point + shock,
      inverter|generator + shock, bang + flash, thrown|flung|blown back|backwards|across
    hint: >-
      shock, electric, wire, cable, sparks, current, hairdryer, plug, outlet, mains, fuse, storm,
      power, live, flash, bulb, switch, line, panel, rewiring
  pregnancy:
    near: [vaginal-bleeding]
    sure: >-
      pregnant|pregnancy|preg|preggers|preggo, labour, contractions, childbirth, birth, crowning,
      miscarriage|miscarrying|miscarried, water|waters broke|broken|breaking|gone|burst|went,
      water bag, baby coming|comes|out|born|arrived|stuck, baby on way,
      need|needs|urge|want|wants|wanting push, umbilical, placenta, afterbirth, breech,
      obstetric|obstetrical|ob|obs, maternity, postpartum, post partum, postnatal, antenatal,
      eclampsia|preeclampsia, ectopic, deliver|delivering|delivered|delivery + baby|home|wife,
      $number weeks|months gone|along, trimester, gestation, due date|today|tomorrow,
      losing|lost baby, stillbirth|stillborn, mucus plug, put to bed + baby|wife|woman, up duff,
      see head|baby + coming|pushing, head coming|showing, cord + baby|out|hanging, gravida,
      amniotic, pains + minutes apart, expecting + baby|twins|wife, abortion,
      cord + attached|cut|round|around|born, tightenings, braxton,
      $number weeks + $blood|waters|fluid|pushing, baby + due, wan born, about deliver,
      pains + every + minutes|mins, baby + feet|foot|bottom|head + first|showing|coming,
      g1|g2|g3|g4, primip|multip, sroms|srom|pph|aph, baby + not + kicking|kicked,
      having baby|twins, $number weeks + fluid|leaking|contracting|tightening
    likely: >-
      expecting, newborn, midwife, pushing, bearing down, $number weeks + $blood|cramps|pains,
      due + baby|week|month, overdue, delivered|delivery|deliver, minutes apart, caesarean|cesarean,
      c section, baby + kicking|kicks, see head, twins, premature, $blood + after baby, with child,
      period pain, $number|nine|eight|seven|six months + wife|girlfriend|pains|$blood, cord,
      dilated, full term, fluid + leaking + legs, fetus|fetal, bump + pains, waters, termination,
      ivf, 36|37|38|39|40|41 weeks|40, contracting, show + bloody|mucus, expectant,
      first|second|third baby, in family way, baby + $fails move|moving + weeks|belly|inside|today,
      womb + $pain, pains + coming + regular|closer|stronger, feel + head|baby + coming|there,
      given birth, water + gush|gushed|leaking + wife|legs, antenatal|prenatal, about pop|drop $end,
      ready pop|drop
    hint: baby, due, weeks, push, term, womb
  unconscious:
    near: [unknown-problem]
    sure: >-
      $no-response, faint|fainted|fainting, pass|passed|passing|passes out,
      black|blacked|blacking out, blackout, collapse|collapsed, keeled|keel over,
      syncope|syncopal|presyncope, lost|loss|losing consciousness, loss of consciousness, loc,
      semiconscious, semi conscious|responsive, flaked|conked|zonked out,
      in and out of consciousness, drifting in and out, barely|hardly $wake, hard|difficult $wake,
      vasovagal, swooned, pengsan, fell out + church, sparko, spark out, done fell out,
      fell out + kitchen|store|work|heat, went down + like|suddenly,
      $went white|pale|grey + dropped|down|fell, nearly|almost|about + went|going + down|out,
      passed clean out, $fails with it
    likely: >-
      slumped, drowsy, lightheaded, light headed, floppy, $went limp, knocked out, not alert,
      altered + mental|consciousness|level, ams, aloc, out of it + eyes, woozy,
      came|come round|around, everything went black|dark, dropped + floor|ground, crumpled, groggy,
      stupor, funny turn, not answering + shake|shaking|eyes, dizzy, giddy, not moving, obtunded,
      gcs, went down, out like light, alt mental, not up + shaking|shouting, fell out,
      lights went out, seeing stars|spots, $went black|dark|blank, $fails stay|keep awake,
      $fails keep eyes open, not remember + floor|ground|falling, woke + on floor|ground,
      out for + minute|seconds|while, swimmy, zoned out,
      $went white|pale|grey + slid|floor|ground|slumped|wobbly,
      came|come over + queer|$odd|faint|dizzy|hot, next thing + floor|ground|carpet|knew|remember,
      woke|found myself + floor|ground|carpet, $went down + floor|ground|hard,
      going|about + faint|drop, not + coming + round|around, fading, drifting, nodding, dozing off,
      barely awake, went out + light|second|minute, down went,
      stood|standing up + down|dizzy|floor|dropped, back with $end
    hint: >-
      dizziness, lethargic, sleepy, limp, eyes rolled, legs gave|buckled, dropped, queer, floor,
      ground, pale, eyes closed|shut, asleep, quiet
