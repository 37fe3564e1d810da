complaints:
  cardiac-arrest:
    near: [unconscious]
    sure: $no-breath, $no-pulse, $resuscitating, agonal, lifeless, dropped dead, arrested + heart, vf|vfib, death rattle, arrest + card|cardiac
    likely: >-
      $agonal, $gone-blue, defib|defibrillator, arrest, $no-response + snoring|snorting|grunting|$blue|grey|gray,
      collapsed + snoring|$blue|grey|gray|gasping, dead, died, dying, $fails $wake, floppy|limp + $blue|grey|gray,
      cot|crib death, sids, think gone
    hint: $no-response, collapsed, $blue, not moving, snoring, floppy, cold and stiff, stone cold
  obvious-death:
    near: [cardiac-arrest]
    sure: >-
      dead, died, death, deceased, passed away|on, corpse, cadaver, found body, rigor, mortis, lividity, decomposed|decomposing|decomposition,
      decapitated, cold + stiff|rigid, stone cold, doa, dnr, dnacpr, dnar, not resuscitate, rotting, maggots,
      passed in|during sleep|night, body + smell|flies, slipped away, passed peacefully, expired, demise, beyond help, skeleton,
      human remains, no more alive, undertaker, coroner
    likely: >-
      hospice, palliative, end of life, terminal|terminally, cold to touch, think gone|passed, mottled, ice cold, found + cold,
      $no-response + cold|stiff, smell + flies|days|weeks, gone + cold|hours, left us forever, dying, body + floating|lying|woods
    hint: stiff, body, flies
  hanging:
    near: [cardiac-arrest, psychiatric]
    sure: >-
      hanged, hung|hang|hanging himself|herself|themselves|themself|myself|self, found + hanging, noose, ligature,
      hanging|hung + rope|tree|neck|ceiling|beam|rafters|garage|belt|shed|loft|fan|banister|suicide,
      rope|cord|belt|scarf|cable|string + round|around neck, cut down + rope, strangulation, suffocated|suffocation, smothered,
      asphyxia|asphyxiation, bag over head
    likely: hanging, strangled
  choking:
    near: [breathing]
    sure: >-
      choke|choking|choked, heimlich, stuck|lodged|caught|blocking|blocked|obstructed|obstruction + throat|windpipe|airway|gullet,
      down wrong way|hole|pipe, foreign body + airway|throat, fbao, abdominal thrusts, back blows|slaps, $food|$small-thing + in throat,
      clutching|grabbing|holding|pointing + throat, swallowed|inhaled + $small-thing|bone|fishbone, eating + $trouble $breathe,
      eating + $blue, $food stuck|lodged, cant cough
    likely: >-
      gag|gagging, aspirated, $food + $trouble $breathe, $food + $blue, $small-thing + in mouth, eating|feeding + coughing|spluttering,
      eating + $cant talk|speak, swallowed + $food, cant make sound|noise, $food + coughing
    hint: cant swallow, throat, swallowed
  drowning:
    near: [cardiac-arrest]
    sure: >-
      drown|drowning|drowned, underwater, under|beneath $water, submerged|submersion, face down + $water, floating + $water,
      pulled|dragged|fished|rescued|rescue + $water, bottom of pool|lake|river, $fell|jumped in|into $water, swept|washed + away|out|$water,
      scuba, decompression, bends, overboard, capsized, rip current|tide, riptide, caught in rip, cant swim, swimmer, swallowed|inhaled + seawater,
      $trouble + in $water, went under, not surfaced|resurfaced, dive|dived|dove|diving + $water|shallow, sank|sinking + $water|boat, $fell through ice,
      $fell in|into|down well
    likely: >-
      swimming, diver|diving, surfer, snorkel|snorkelling, lifeguard, kayak|canoe|boat, in pool|river|lake|sea|ocean|pond|canal|creek|dam|water,
      out of pool|river|lake|sea|water|pond, swallowed + water, marine, not come up
    hint: $water, beach
  electrocution:
    near: [burn]
    sure: >-
      electrocuted|electrocution, electric|electrical|electricity + shock|shocked|burn|injury|accident|touched|hit, live wire|cable|rail,
      lightning|lightening, power line|cable|pole, powerline, voltage, volts, zapped, shock|shocked|jolt|belt + socket|outlet|plug|wire|cable|mains|fuse|toaster|switch|fence|appliance|heater|charger|kettle|wiring|drill,
      finger|fork|knife|key|stuck|poked + socket|outlet, third rail, high tension, arc flash, touched|grabbed|chewed|bit|cut + wire|cable|mains|cord, thunder struck|strike
    likely: shocked, electricity, electrical, electrician, transformer, substation, pylon, taser|tasered|tased, socket, fuse box, got shock from, overhead lines|wires, wiring, electric fence, current + caught|held
    hint: shock, electric, wire, cable, sparks, current
  pregnancy:
    near: [vaginal-bleeding]
    sure: >-
      pregnant|pregnancy|preg|preggers|preggo, labour, contractions, childbirth, birth, crowning, miscarriage|miscarrying|miscarried,
      water|waters broke|broken|breaking|gone|burst|went, water bag, baby coming|comes|out|born|arrived|stuck, baby on way, need|needs|urge|want|wants|wanting push,
      umbilical, placenta, afterbirth, breech, obstetric|obstetrical|ob|obs, maternity, postpartum, post partum, postnatal, antenatal, eclampsia|preeclampsia,
      ectopic, deliver|delivering|delivered|delivery + baby|home|wife, $number weeks|months gone|along, trimester, gestation, due date|today|tomorrow,
      losing|lost baby, stillbirth|stillborn, mucus plug, put to bed + baby|wife|woman, up duff, see head|baby + coming|pushing, head coming|showing,
      cord + baby|out|hanging, gravida, amniotic, pains + minutes apart, expecting + baby|twins|wife, abortion
    likely: >-
      expecting, newborn, midwife, pushing, bearing down, $number weeks + $blood|cramps|pains, due + baby|week|month, overdue, delivered|delivery|deliver,
      minutes apart, caesarean|cesarean, c section, baby + kicking|kicks, see head, twins, premature, $blood + after baby, with child, period pain
    hint: baby, due
  unconscious:
    near: [unknown-problem]
    sure: >-
      $no-response, faint|fainted|fainting, pass|passed|passing|passes out, black|blacked|blacking out, blackout, collapse|collapsed, keeled|keel over,
      syncope|syncopal|presyncope, lost|loss|losing consciousness, loss of consciousness, loc, semiconscious, semi conscious|responsive, flaked|conked|zonked out,
      in and out of consciousness, drifting in and out, barely|hardly $wake, hard|difficult $wake, vasovagal, swooned, pengsan, fell out + church, sparko, spark out
    likely: >-
      slumped, drowsy, lightheaded, light headed, floppy, $went limp, knocked out, not alert, altered + mental|consciousness|level, ams, aloc, out of it + eyes,
      woozy, came|come round|around, everything went black|dark, dropped + floor|ground, crumpled, groggy, stupor, funny turn, not answering + shake|shaking|eyes,
      dizzy, giddy, not moving, obtunded, gcs, went down, out like light, alt mental, not up + shaking|shouting
    hint: dizziness, lethargic, sleepy, limp, eyes rolled, legs gave|buckled, dropped
