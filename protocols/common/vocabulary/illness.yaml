complaints:
  abdominal-pain:
    near: [sick-person]
    sure: >-
      $belly + $pain, stomachache|tummyache|bellyache, abdominal|abdo|abd, appendix|appendicitis, gallstone|gallbladder, pancreatitis, diverticulitis,
      hernia, peritonitis, colic, $belly + swollen|bloated|distended|hard|rigid|biting|twisting|gripe|griping, clutching|holding|grabbing + $belly,
      bowel + blocked|obstruction|blockage|twisted, gastric|gastritis, kidney stone, $pain in|on side, $pain in|on left|right side, period + $pain
    likely: >-
      $belly, doubled over|up, ulcer, constipated|constipation, crohns|colitis|ibs, $vomit + $blood,
      black|tarry + $stool, $cant $urine|poo|poop, retention, flank, aaa, side + $pain,
      endometriosis, cyst, curled up|over + $pain, bent double|over + $pain,
      $pain + after eating|meal|food, $pain + middle|waist|navel|side, not opened bowels,
      not|no + bowel movement, gripes, trapped wind, $pain + pelvis, $pain + kidney,
      $belly + blown|balloon|turning|churning|bad|problem|trouble|issue|lump|bulge,
      $pain + right|left + hip|lower|upper, $pain + waves, $pain + below|under + ribs|navel,
      twisted + gut|bowel|testicle
    hint: >-
      indigestion, cramps, heartburn, bloated, side, liver, spleen, pancreas, colon, wind, writhing,
      gassy, tender, middle, period
  allergy:
    near: [sting, breathing]
    sure: >-
      allergy|allergic|allergies, anaphylaxis|anaphylactic, epipen, epi,
      adrenaline|adrenalin|epinephrine, autoinjector, jext|anapen|emerade, hives, urticaria,
      angioedema,
      reaction|reacting|reacted + $pills|$allergen|food|injection|vaccine|jab|ate|bad|severe,
      $face|tongue|throat + swollen|swelling|swelled|puffy|puffed|puffing|ballooned,
      throat + closing|tight|tightening|itchy,
      $allergen + rash|itchy|swollen|swelling|wheezing|blotchy|$breathe|tingling|red,
      welts|wheals|weals, rash|blotches|blotchy|itchy|itching + after|ate|eating|$pills,
      $face|$eye blown|blew|blowing up,
      tongue|lips|throat + thick|huge|fat|big|tingling|tingly|numb|double,
      puffed|puffing|swelled|swelling|swollen up + $allergen|after|eating|ate
    likely: >-
      reaction, rash, itchy|itching|itch, blotchy|blotches, antihistamine|benadryl|piriton,
      $took + $allergen, $eye + swollen|puffy|swelling, red bumps|lumps|patches,
      broke|broken|breaking out in, scratching + everywhere|over|herself|himself,
      $allergen + ate|eaten|accident|contained|sauce|cake|mistake, $pills + rash|swelling|itchy,
      covered in + spots|lumps|bumps|blotches, come|came out in, $went red + ate|eating|over, puffy,
      swelling up, hay fever, intolerant, lumps + red|itchy|raised,
      $face|tongue|$eye + size|bigger|swell|fat, skin + red|bumpy|raised|angry,
      after + eating|ate + swell|swollen|itch|throat|lips, sensitive + $allergen,
      hoarse + ate|rash|swollen|sting, nettle rash, $allergen + $vomit|throat|lips|mouth|face,
      allergen, new + $pills|cream|soap|shampoo + rash|itchy|swelling|face,
      throat + scratchy|funny|thick|lump, $went red + voice|restaurant|eating|hot|itchy,
      voice + $odd|hoarse|croaky + eating|restaurant|ate|swollen
    hint: >-
      $allergen, swollen|swelling, spots, lumps, bumps, tongue, pen, flushed, pollen, sneezing,
      restaurant, takeaway, meal, red
  sting:
    near: [allergy, animal-bite]
    sure: stung, sting|stings + $insect|scorpion, $insect + bite|bit|bitten|attack|attacked|swarm|nest, beesting, stinger, bee|wasp|hornet|jellyfish, envenomation
    likely: $insect, sting, swarm
  back-pain:
    near: [sick-person]
    sure: >-
      backache, back $pain, $pain in|across|down|of back, lower|upper|low|bad|mid back,
      back + spasm|seized|locked|agony|killing, sciatica|sciatic, lumbago, lumbar,
      slipped|herniated|bulging|prolapsed|ruptured disc|disk, back gone|went|give|gave out,
      put|threw|thrown|throw back out,
      hurt|pulled|strained|tweaked|wrenched|twisted|injured|done back,
      spine|spinal|tailbone + $pain, shoulder blades, small of back, cauda equina, waist + $pain,
      back gone|went, back pain|ache|injury|spasm|trouble|problem|strain
    likely: >-
      back + $pain, kidney|flank|loin + $pain, kidney stone, renal colic, cant straighten|bend,
      trapped|pinched nerve, back + lifting|lifted|bent|bending|stiff, disc|disk,
      back + bits|move|moving|shovelling|twisted|popped|pop|snap|clicked|bad|trouble|problem|injury|cant,
      $pain + down leg, $pain + buttock, stuck bent, chiropractor, scoliosis|stenosis,
      something + go|went|pop|snap + back, $pain + spine|hips|sacrum|backbone, backbone
    hint: back, spine, vertebra, lifting, bending, kidney
  breathing:
    sure: >-
      $trouble $breathe, $trouble in|with|of|for $breathe|air, $breathe $trouble,
      short|shortness|out of breath|puff|wind|air, short breath, breathless|breathlessness,
      sob|dib|diffbr|soboe, dyspnea, asthma|asthmatic, wheeze|wheezing|wheezy, copd, emphysema,
      croup, stridor, hyperventilating|hyperventilation, $trouble catch|catching breath, $cant air,
      $cant enough|much air|oxygen|breath, gasping for air|breath,
      respiratory|resp distress|failure|emergency,
      $breathe fast|heavy|heavily|rapid|rapidly|quickly|noisy|bad|badly|poorly|worse|shallow|$odd,
      fast|heavy|rapid|noisy|shallow|$odd $breathe, not $breathe right|properly|well|normally|good,
      inhaler|puffer|ventolin|albuterol|salbutamol|nebuliser|nebulizer|neb,
      oxygen|o2|sats|spo2|saturation + low|dropping|dropped|down|level|$number, difficult breather,
      suffocating, bronchiolitis, pulmonary, fluid + lungs, $cant finish|speak + sentence,
      tachypnea, hypoxic|hypoxia, $fails + air + in|enough,
      $breathe + $fails + deep|full|easy|easily, $trouble + inhale|exhale, winded + walking|stairs,
      fighting|struggling|hungry for air, chest + whistling|rattling|wheezy|congested|closing,
      $cant lie|lay flat|down + $breathe, barking + cough, out of oxygen + $breathe, lips + $blue,
      breath + short|finishing|catching|cutting|ceasing, $breathe through straw,
      fighting for $breathe, fighting for every $breathe
    likely: >-
      panting, puffing, puffed, winded, gasping, pneumonia, bronchitis, chest infection, lung|lungs,
      cough|coughing, $blue + lips, $breathe + $trouble|$pain|rattling|rattly|whistling|crackly,
      $gone-blue, $agonal, ribs + sucking|pulling, chf, heart failure, chesty, phlegm, tight chest,
      rsv, air + enough, congested, $cant stop coughing, few|two words + breath|time,
      pulmonary embolism, pe, blue pump|puffer, collapsed lung, pneumothorax, smothering,
      retractions|retracting, nostrils flaring, sucking in, drowning in + fluid|phlegm|mucus,
      $cant lie|lay flat, congestion, fill + lungs, reliever, huffing and puffing,
      squeaky|whistling|noisy + breath|breathing|chest, breath + going|gone|away|heavy,
      choked up + chest, tight + lungs, oxygen + need|needs|more,
      lungs + filling|full|burning|tight|water,
      bubbling|bubbly|frothy + chest|breath|cough|sputum|lungs, leaning forward, tripod,
      cough + blue|fit|attack, gulp|gulping + air, heaving + chest, breath + hurts|painful,
      belly + sucking|heaving, grunting + $child, choking + phlegm|mucus, air hunger,
      ribs|chest|tummy + in and out + hard|fast
    hint: $breathe, oxygen, air, $no-breath, mucus, sputum, rasping, airway, smoker, steroids
  chest-pain:
    near: [heart-problem]
    sure: >-
      $chest + $pain,
      chest + tight|tightness|tightening|pressure|heavy|heaviness|crushing|squeezing|squeezed|band|weight|vice|vise|gripping|pressing|peppering,
      heart attack, angina, mi|ami|stemi|nstemi|acs, cp, myocardial, coronary,
      clutching|grabbing|holding|gripping|grabbed|rubbing + chest, elephant|sitting + on chest,
      gtn|nitro|nitroglycerin, $pain + left arm + jaw|sweating|sweaty|clammy,
      chest + standing|sitting|bricks|brick|clamp|explode|exploding|bursting|caving|fire|stabbed|knife|squashed|constricted|odd|funny|trouble|problem,
      $pain + arm + jaw|neck|chest, heart + attach|squeezed|squeezing|gripping,
      $chest + crushing|tightening|squeezing|pressure|tight|heavy,
      belt|band + tightening|tight + $chest|ribs, band|belt + round|around + ribs|$chest,
      crushing|squeezing feeling|sensation
    likely: >-
      $pain + left arm, down|into + left arm, into jaw, $pain + jaw, heartburn, indigestion, chest, spray + tongue,
      $pain + radiating|spreading, $pain + down + arm, left arm + numb|tingling|heavy, cold sweat,
      $pain + between|under + breasts|breast, grey|gray|ashen + sweating|sweaty|clammy, aspirin,
      spray|sprays + $pain, chest + funny|wrong|uncomfortable|burning|numb|pinching|poking, ticker,
      $pain + shoulder + sweating|breathless|left, arm + heavy + sweating, tightness,
      rubbing|holding|clutching + left arm
    hint: clammy, sweaty|sweating, $chest, diaphoretic, radiating, jaw, stent, ashen
  heart-problem:
    near: [chest-pain]
    sure: >-
      palpitations, arrhythmia, afib|af|svt|vt|fib, fibrillation, tachycardia|tachy|tachycardic,
      bradycardia|bradycardic, pacemaker,
      heart|heartbeat|pulse + racing|pounding|fluttering|flutter|skipping|thumping|irregular|fast|slow|rapid|hammering|jumping|missing|$odd|uneven|banging|rhythm|mile|high|low,
      heart|cardiac problem|trouble|condition|failure|disease|issue|emergency|patient,
      dicky|bad|weak|dodgy heart, ticker, icd|aicd,
      defib|defibrillator + fired|firing|shocked|shocking|off|implanted|internal, chf,
      heart + beating|going|beats|clappers|jumping|flipping|thudding|rate|stopping,
      skipping|skipped|missing beats
    likely: >-
      heart, cardiac, heartbeat, stent, bpm, ecg|ekg, chest + fluttering|pounding|thumping,
      heart|triple|double|quadruple bypass, somersaults, butterflies + chest, flip flop|flopping,
      fluttering + skipping|racing, ectopics, murmur, valve, cardiologist, cardioversion, atrial, svt
    hint: pulse, blood pressure
  diabetic:
    near: [sick-person]
    sure: >-
      diabetic|diabetes, hypo, hypoglycemia|hypoglycemic, hyperglycemia|hyperglycemic, insulin,
      insulin + ate|eat|eaten|meal|shaky,
      glucose, dka, ketoacidosis, ketones, glucagon, blood sugar, bgl|bsl|bg|cbg,
      sugar|sugars + low|high|level|dropped|dropping|crashed|crashing|down|up|reading|$number|disease|problem|patient|sickness,
      type 1|2|one|two, t1d|t2d|iddm|dm, metformin, glucometer|dexcom, mmol,
      sugar|sugars through roof,
      sugar + bottomed|spiked|tanked|plummeted|sky|test|tested|check|checked|went|gone,
      sugar diabetes, ozempic|gliclazide|lantus|novorapid|humalog|glipizide, hhs|honk
    likely: >-
      sugar, breath + fruity|acetone|pear, meter|monitor + reads|reading|says + hi|lo|high|low,
      bm + $number|low|high, shaky|shaking|trembling + sweating|sweaty + eaten|eat|meal|confused,
      missed|skipped + meal|lunch|breakfast|dinner, finger prick, thirsty + $urine,
      juice|lucozade|jellybeans + gave|give|giving, reading + low|high|hi|lo,
      level|levels + $number|low|high, took|missed|gave + shot|injection|jab + eat|eaten|meal,
      levels + dropping|crashing|rising, libre, glucotabs|glucogel|hypostop, hyper,
      low + shaky|sweaty|juice, ketotic, having low, $went low $end, running low|high $end
    hint: thirsty|thirst, shaky, sweaty + confused, juice, sweet, meter, strips, injection
  headache:
    near: [stroke, sick-person]
    sure: >-
      headache, migraine, head|temple|forehead|skull + $pain,
      head + splitting|pounding|banging|exploding|explode|bursting|burst|thumping|pressure|hammering|vice,
      thunderclap, $pain behind $eye, cephalgia, head + split|splitting + feels|like|going,
      head + killing|throbbing|bursting|crushing|agony|blinding|tight, worst + head, splitting head
    likely: >-
      aneurysm, clutching|holding head, light + hurts|sensitive, photophobia, stiff neck, aura,
      flashing lights, $pain + back of head, sinus, head + heavy
    hint: head, temple, skull, forehead, noise + hurts
  overdose:
    near: [psychiatric]
    sure: >-
      overdose|overdosed|overdosing, od|oded|oding, poison|poisoned|poisoning, $took + $poison,
      $drug, narcan|naloxone, spiked|roofied|drugged,
      $pills + many|much|whole|bottle|packet|pack|box|handful|load|loads|bunch|lot|lots|extra|double|wrong|empty|strip|dozen|accidentally|mistake,
      swallowed|ate|eaten|downed|necked|ingested|popped|chewed + $pills, $took + $number + $pills,
      $child + into + $pills|$poison, intoxicated|intoxication|intox, etoh,
      $drink + much|many|bottle|litre|liter|passed|$vomit|binge|abuse|$no-response, too much drink,
      drank|drunk|drinking too much, needle|syringe + arm|next|beside|groin, shooting|shot up,
      pinpoint pupils,
      took|taken|smoked|snorted|injected|sniffed|using|on + coke|crack|smack|spice|speed|molly|weed|gear|acid|crystal,
      ingestion, toxicity, huffing, bad trip, paralytic, $poison + in mouth,
      $child + $took + $pills, $pills + missing|gone|everywhere|scattered|floor,
      steaming|bladdered|mortal|blootered|shitfaced|sloshed|trashed|rat + drunk|absolutely|pub,
      out of it + drink|drinking|party,
      took|taken|swallowed + everything|overdose|something + party|club|festival,
      off head|face|nut on, gone over + gear|heroin, double dosed|dose, on ice + pipe|high|off,
      tabs|pods + dishwasher|laundry|washing, wild|picked|foraged + mushrooms|berries|plants|leaves,
      mushrooms|toadstools|berries + $vomit|sick,
      $took something + bottle|shed|garage|cupboard|sink
    likely: >-
      drunk, $drink, $took + $pills, wasted, hammered, plastered, smashed + drinking, pissed,
      legless, blotto, stoned, high on|as, tripping, snorted, injected, junkie, addict, alcoholic,
      withdrawal, took|taken something, nodding off|out, weed, off face|head + party|something,
      drinking + night|day|heavily, mabuk, dts, detox, smoked something, under sink,
      steaming|bladdered|blootered|shitfaced|sloshed|trashed, needle|syringe,
      pupils + tiny|small|pin|huge, user|using + again|found, drank|swallowed|ingested,
      high + smoking|smoked|something, patch|patches + morphine|pain,
      empty + bottle|bottles|packets|blister, hungover|hangover, vape + $child,
      drink + put|slipped + something, accidental + $pills|ingestion, addiction|addicted,
      bad batch|pill|gear|hit, laced, relapsed|relapse, mouthful|swig|sip|gulp + $poison,
      too many|much + took|taken|drink|drinks, mixed + $pills|$drink,
      foil|spoon|pipe|baggie|paraphernalia + found|next|beside, bender,
      shots + drinking|tequila|vodka, meths|methylated, greening|greened|whitey,
      $took + $number + of, took|taken + whole|lot|load|everything,
      $child + $took + found|something, medicine cabinet|cupboard, under influence, out of tree,
      off trolley, blackout drunk, inebriated, tipsy, k hole, comedown, gouching, fent,
      wrong + $pills|injection, weed killer, rat killer, ant|roach|bug killer|spray + $took,
      worming, skinful, few too many, three sheets, maggoted, munted
    hint: >-
      $pills, $poison, swallowed, drinking, needle, party, festival, rave, club, bottle, high, pub,
      dose, smoked, drinks
  psychiatric:
    sure: >-
      suicide|suicidal,
      kill|killing|harm|harming|top|hang|off himself|herself|myself|themselves|themself|self,
      self harm|harming|harmed|inflicted|injury, want|wants|wanting|wish|wanna die|dead,
      end|ending|take|taking life, want|wants|going|gonna|threatening end,
      not want|wants live|living|here|alive, slit|slashed|cut|cutting|sliced wrists,
      cutting himself|herself|myself|self,
      want|wants|going|gonna|threatening|trying|tried|might|will + hurt|cut|shoot|stab himself|herself|myself|themselves,
      threatening|going|about|wants|gonna|ready jump, jumper, psychiatric|psych|psychosis|psychotic,
      mental|mentally, schizophrenia|schizophrenic|schizo, bipolar, manic|mania, paranoid|paranoia,
      delusional|delusions, hallucinating|hallucinations, voices, seeing|hearing things,
      panic|anxiety attack, depressed|depression, breakdown, edp, emotionally|emotional,
      behavioural|behaviour, sectioned, 5150, ptsd, acting|behaving $odd,
      $went mad|crazy|berserk|nuts|insane|mental, lost plot|mind, cant go on, cant take anymore,
      no reason|point live|living, better off dead, goodbye + note|text|message, madness, siao,
      been cutting + again|arms|legs, cutting again|arms|legs|thighs, not see point, no point,
      not want + anymore|more, end + suffering|pain + wants,
      hurt|hurting himself|herself|myself + again|purpose|thoughts|wants|voices, not worth living,
      give|giving|given up + life, kill|killing everyone|people|someone, nervous breakdown,
      personality disorder, bpd|eupd|ocd, unalive, kms, out of mind,
      on edge + roof|building|cliff|platform, on tracks|railway + standing|sitting|lying|walking,
      thoughts|thinking of|about dying|death|ending|harming|killing, not want + carry|go + on,
      cant carry on,
      walk|step|jump|throw|lie + in front of + train|bus|traffic|lorry|truck + going|says|want|wants|threatening
    likely: >-
      anxiety|anxious, panic|panicking, agitated, aggressive, violent, hysterical, distraught,
      crisis, meltdown, off meds|medication, smashing + up|things|house|everything|place,
      ranting|raving, naked, talking himself|herself|themselves,
      freaking|flipping|flipped|freaked out, out of control, cant cope, threatening, barricaded,
      on|edge + bridge|ledge, stop crying, hopeless, possessed, disturbed, on purpose, deliberately,
      kicking off, thinks + spying|watching|following|poisoning|government|aliens|god|after,
      anorexia|anorexic, jumped up, screaming + nobody|walls|people, end things|everything,
      calm down, nerves, no clothes,
      shouting|screaming|yelling + at + people|cars|everyone|strangers, sending + messages,
      thinks|believes|convinced + people|someone|tv|cameras|devil|jesus|demons|bugs|spies|fbi,
      not slept + days, bridge|overpass|ledge + railing|railings|jump|climbed|standing,
      not safe + self|myself|alone|feel, tearing|trashing|wrecking + house|place|room, razor,
      rocking + back|corner, want|wants + sleep + forever, demons|spirits + talking|seeing|chasing,
      people + not there, ran|run mad, locked himself|herself, not acting + right|normal,
      episode + having|manic|another, enough of life|everything|living, deranged, left note,
      note + found|left, smashing|banging|hitting + head + wall + keeps|autistic|control,
      cant control, harm + others|people|someone, wont + come down|out + roof|room|bridge,
      talking + death|dying, done with life|everything, nothing + live for, disappear + want|wants,
      says|threatens|said + jump, flashbacks, in state, under skin + insects|bugs|crawling,
      self harm, suicidal ideation, si, not see + future|way, burden,
      bridge + standing|sitting|edge, rope + bought|ready|going, planning + die|death|end,
      say|saying|said + goodbye, acting out, psych ward, mental hospital, overwhelmed,
      cant stop + crying|screaming|shaking + anxious|scared|upset,
      talking + nonsense|rubbish + aggressive|shouting|days, abnormal behaviour,
      threatening + family|staff|people, $went + off + rails|deep, enough $end
    hint: >-
      dementia, confused, crying, sobbing, screaming, upset, stressed, autistic, shouting, mood,
      lonely, worthless, angry, rage, scared, therapist, counsellor, jump, note, mad, crazy, grief,
      wandering, muttering, hiding
  seizure:
    near: [unconscious]
    sure: >-
      seizure|seizing|seizr|sz, fitting|fits|fitted|fit, convulsion|convulsing|convulse|convulsive,
      epilepsy|epileptic|epilepticus, grand|petit mal, tonic, clonic, postictal|ictal,
      jerking|jerky|jerks, foaming|frothing|foam|froth,
      shaking|twitching|thrashing + uncontrollably|violently|floor|ground|stiff|rigid|body|$no-response,
      shaking over, falling sickness,
      body|arms|legs + jerk|jolting|twitching|shaking + eyes|floor|uncontrollable,
      eyes + back + head, shaking + foam|tongue|wet, take|taking|throwing|threw|chucking fit,
      absence + episode|attack
    likely: >-
      twitching|twitch, eyes + rolled|rolling, $went stiff|rigid, stiffened,
      bit|bitten|biting tongue, shaking + arms|legs|eyes|fell|collapsed|stop, flailing, thrashing,
      spasms + body, staring + blank|blankly|space, keppra|epilim|midazolam|dilantin, flopping,
      teeth|jaw + clenched|clenching|locked, spazzing, shaking + $fails + $wake,
      wet himself|herself + shaking|tongue|stiff, stiff + shaking, juddering,
      writhing + floor|ground, arching, vacant, smacking lips,
      lamotrigine|valproate|phenytoin|carbamazepine|diastat, started shaking,
      episode + limbs|shaking|stiff|eyes, limbs + going|shaking|moving|stiff,
      shaking + like|badly|hard|over, shaking + cant through, convulsed, turn + shaking|stiff,
      arms|legs|limbs + everywhere|flying|thrashing|jumping|kicking|twitching|stiff|shaking,
      body + stiff|jumping|vibrating|trembling|locked,
      shaking + $went|started|began + $blue|stiff|fell, convulsions, aura + epilepsy,
      attack + shaking|jerking, eyes + flickering|fluttering|upward|twitching
    hint: >-
      shaking, trembling, tremor, drooling, stiff, episode, limbs, jolting, spasm, rigid, tongue,
      blank, staring
  stroke:
    sure: >-
      stroke, cva, tia, ministroke, cerebrovascular, brain attack|bleed|clot|hemorrhage,
      $face + droop|droopy|drooping|dropped|lopsided|crooked|sagging|twisted|wonky|uneven|slanted|paralysed|paralyzed|fallen|slack|bent|senget|skew,
      slur|slurred|slurring|slurry,
      speech|words|talking|speaking + garbled|jumbled|muddled|mixed|gibberish|nonsense|$odd|gone|lost|scrambled|unclear|mumbled|trouble|difficulty|problem,
      $side + weak|weakness|numb|numbness|paralysed|paralyzed|paralysis|dead|limp|floppy|droop|dragging|useless|heavy|dropped|power|strength,
      $side + $cant move|lift|raise|feel|use|work|working|grip, aphasia|dysphasia|dysarthria,
      hemiplegia|hemiparesis, fast positive|test, $trouble|cant words out,
      $trouble find|finding words, $cant speak|talk properly|clearly|right, $cant smile,
      $face + one side, slurred speech,
      $face + pulled|pulling|slipped|melted|melting|frozen|down|sliding|numb|shifted|deviated|$odd + side,
      talking|speaking|sounds|sounding like drunk, use of + $side|arm|leg, words + coming out,
      arm + dropping|drifting|drifts|flops, $cant + remember|find|say|form + words|name,
      $side + gone|nothing|tingling|stopped|funny, facial weakness|palsy|asymmetry,
      $cant grip|hold + hand|cup, weakness|numbness + left|right, $face|arm not moving
    likely: >-
      $cant speak|talk, $cant move|lift|raise|feel|use arm|hand|leg, paralysed|paralyzed|paralysis,
      numb|numbness, droop|droopy, lopsided, gibberish, garbled, not making sense,
      sudden|suddenly + confused|confusion|blind|vision|balance|sight, double vision,
      lost|loss + vision|sight, arm|hand + weak|limp|floppy|dead|useless, dragging + leg|foot,
      sounds|sounding drunk, leaning + side, speech, $trouble speaking|talking, one side,
      keeps dropping, $cant understand + saying|speech|words,
      talking|speaking + rubbish|funny|backwards, wrong words, $face + $odd|numb, like drunk,
      walking + sideways|drunk|crooked, bells palsy, dropped + cup|fork|mug|spoon,
      tongue + heavy|thick, half + vision|sight, $cant see + suddenly|sudden, last seen well, lkw,
      trying + talk|speak, deficit|deficits, $side, neuro|neurological,
      $cant + remember|recognise|recognize + suddenly|sudden|name|who,
      not know + called|who|where + sudden|suddenly, $face + $odd|different|wrong|stiff,
      mumbling + suddenly|staring, $cant + sentence|word, $cant walk|stand + sudden|suddenly,
      arm + $cant work|working|move, veering|listing|tilting|leaning|falling + left|right|side,
      hand|arm|leg + clumsy|heavy|funny|tingling|weak, clumsy, coordination,
      $cant swallow + suddenly|drooling, $cant understand, mush, blind + one eye,
      $cant write|read + suddenly, $cant answer|reply + properly, babbling, incoherent, word salad,
      thick speech, $cant stand + dizzy|side, vision + half|side|gone|black, nonsense,
      $eye|$face + lower|higher + other
    hint: >-
      confused, tingling, pins and needles, drooling|dribbling, blurred|blurry, balance, unsteady,
      mumbling, altered mental, words, speak, smile, face, weakness, staggering, clot, eyesight,
      $face, suddenly|sudden, confusion, talk
  sick-person:
    sure: unwell, ill, illness, poorly, crook, not feeling|feel|keeping|looking well|good|right|great, not well, under weather, off colour|legs|food, general|generally|generalised|generalized weak|weakness|malaise|decline, malaise, sick person|patient, sickle, sepsis|septic, hypertension|hypotension, blood pressure, bp, dehydrated|dehydration, uti
    likely: >-
      sick, sickness, weak|weakness, dizzy|dizziness, giddy, vertigo, spinning, lethargic|lethargy,
      tired, exhausted, fatigue, no energy|strength|appetite,
      $fails eat|eating|drink|drinking|feed|feeding, infection|infected, confused|confusion,
      disoriented|disorientated, delirious|delirium, not himself|herself|myself|self,
      feel|feels|feeling + awful|terrible|rough|rotten|lousy|dreadful|horrible|$odd|bad|crap|rubbish,
      $pain + everywhere|body|joints, $pain over, cancer, chemo, $urine + $pain|smelly|cant,
      earache, toothache, sore throat, ear|tooth|teeth|throat + $pain, jaundice|jaundiced,
      $went yellow|downhill, deteriorating, bedridden, gout, arthritis, cellulitis, abscess,
      dialysis, altered mental, alt mental, ams, medical|pendant|personal|life|lifeline alarm|alert,
      leg|legs|ankles|feet + swollen, pressure + high|low, body + somehow|weak, funny turn,
      $child + stop crying, run down, washed out, worn out, no right, not right, peaky,
      $went off + food|feet, wasting|losing weight, $cant out of bed + weak|days, getting worse,
      bed sore|sores, pus, ulcer + leg, anemia|anemic, kidney|liver|renal + failure|disease, lump,
      swollen glands, tonsillitis, cold + bad|heavy|nasty|streaming, aching, listless, muddled,
      priapism, pressure $went up|down, post op, after + operation|surgery, $cant $urine,
      not $urine, not + passed + urine|water, $pain + out of control,
      feel|feels + unwell|off|grotty|ropey|faint|weak|yuck|horrid|miserable,
      sleeping + day|lot|more, off form, out of sorts, fading + weak, bad way, taken bad|ill, bug,
      red + hot + $limb, not + usual|normal + self, taken turn, turn for worse, no better, feverish,
      achy, weary, feeble, drained, swollen + legs|ankles|feet, $urine + dark|cloudy|burning|burns,
      wound + infected|smelly|oozing, parkinsons|alzheimers|ms|lupus,
      low|high + potassium|sodium|iron|bp
    hint: $pain, pale, clammy, sweating, shaky, rash, lightheaded, wobbly, unsteady, dementia, frail, cough, worse, hiccups
  fever:
    near: [sick-person, child-fever, infectious-disease]
    sure: fever|feverish|fevr, febrile, pyrexia, temperature|temp, burning up, body + hot, hot to touch, malaria, dengue, typhoid, chills, rigors, hot and cold
    likely: >-
      shivering|shivers|shivery, flu, boiling|roasting hot, sweats, feels|feeling hot,
      39|40|41|102|103|104|105 degrees, hot + sweaty|shivery|shakes|forehead|flushed|clammy, shakes,
      night sweats, warm + forehead|body
  child-fever:
    near: [fever, sick-person]
    sure: $child + fever|feverish|febrile|temperature|temp|pyrexia, $child + burning up, $child + body hot, $child + hot to touch
    likely: $child + hot|sick|ill|unwell|poorly, $child + 38|39|40|41|101|102|103|104|105
  diarrhoea-vomiting:
    near: [sick-person, abdominal-pain]
    sure: >-
      $vomit, diarrhoea|diarrhea, nausea|nauseous|nauseated, gastro|gastroenteritis, norovirus, cholera, dysentery, food poisoning, $belly bug|flu|upset|virus, upset|running|runny $belly, $belly running,
      loose|watery|runny $stool, $cant keep + down, both ends, dv|nv|nvd, d and v, purging, stooling, runs, trots, squits, lao sai, keeps|kept sick
    likely: queasy, feel|feels|feeling sick, dehydrated|dehydration, on toilet + night|day
  infectious-disease:
    near: [fever, sick-person]
    sure: >-
      covid, coronavirus|corona, ebola, marburg, lassa, mers, sars, mpox|monkeypox, measles,
      meningitis, tuberculosis|tb, influenza, flu, contagious, infectious, quarantine, outbreak,
      pandemic, chickenpox, whooping, fever + travel|travelled|abroad|overseas|returned|trip,
      fever + back|returned|arrived + from
    likely: fever + cough|rash, virus, tested positive, isolation|isolating, cholera, shingles, mumps, hepatitis, hiv|aids, rash + glass|fade|blanching, lost|loss + taste|smell
