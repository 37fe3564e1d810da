# Hazards, and calls that are about a situation more than a symptom.
complaints:
  inhalation:
    near: [hazmat, breathing, overdose]
    sure: >-
      monoxide, co alarm|detector|poisoning|leak|exposure, fumes, inhalation, inhaled|inhaling,
      gas + leak|leaking|smell|odour|escaping|poisoning, gassed,
      breathed|breathing in + smoke|gas|$chemical|dust|spray|vapour,
      smoke + breathed|coughing|overcome|filled|full|lungs|choking,
      mixed|mixing + bleach|ammonia|chemicals|cleaning,
      generator|charcoal|jiko|brazier|barbecue|bbq + inside|indoors|room|closed|tent|garage|house|sleeping,
      engine|car running + garage, exhaust + garage|car|pipe|hose, tear gas,
      heater|boiler|furnace + faulty|headache|dizzy|drowsy|sick|sleepy, rotten eggs,
      spraying|sprayed + pesticide|insecticide|crops, overcome by, h2s,
      burning house|building|room + cough|coughing|out|inside, cough|coughing + soot|black|smoke,
      jiko|charcoal|brazier|generator|heater|stove|coal + windows|shut|slept|overnight|ventilation|unventilated,
      smell|smells + $chemical|gas|strong + dizzy|sick|headache|coughing,
      $chemical + cough|coughing|breathed|lungs|cloud, pulled|rescued|escaped + fire,
      gas + on|stove|cooker|oven + left, engine|car|motor + garage + shut|closed|on|running,
      smoke|gas|fume|chemical inhalation, lungful
    likely: >-
      gas, smoke, chlorine, ammonia, toxic, vapour, propane|lpg|methane, generator, charcoal,
      boiler|furnace|heater, everyone|everybody|family + headache|dizzy|drowsy|sleepy,
      $chemical + smell|skin|coughing, house|building fire, soot, co, sewer, fumigation,
      jiko|brazier, ventilation, exhaust, smoky|smokey, paint + smell|dizzy|closed,
      whole family|house + sick|ill|$vomit, sniffed|sniffing, aerosol, pepper spray|sprayed,
      stinks|stench|odour, gases
    hint: smell, fire, $chemical
  hazmat:
    near: [inhalation, industrial]
    sure: >-
      hazmat, hazardous, hazchem,
      $chemical|oil|toxic + spill|spillage|spilled|spilt|leak|leaking|release|cloud|plume, tanker,
      radioactive|radiation|radiological|nuclear, dangerous goods,
      drum|drums|barrel|barrels|container|tank|railcar|cylinder + leaking|leak|ruptured|spilled|fuming,
      gas|vapour|yellow|green cloud, pipeline,
      chemical plant|factory|incident|attack|exposure|explosion|truck|lorry,
      white|suspicious|unknown powder|substance|liquid, anthrax, sarin, nerve agent|gas, cbrn|cbrne,
      contaminated|contamination|decontamination, biohazard, placard,
      barrels|drums|containers|canisters + fell|truck|lorry|split|burst|smoking,
      leaking|spilling|spilled + truck|lorry|train|wagon|factory|plant|road,
      envelope|package|parcel|letter + powder, warning|hazard + signs|diamond|label|symbol,
      cloud + factory|plant|drifting
    likely: >-
      chemical, toxic, spill, refinery, asbestos, lab|laboratory, gas main, corrosive, explosives,
      barrels|drums, powder,
      several|many|multiple|lots + people|workers|students + coughing|collapsing|eyes|sick,
      evacuated|evacuating, unknown|strange + smell|liquid|odour
    hint: leak, explosion, $chemical
  industrial:
    near: [injury]
    sure: >-
      industrial, machinery,
      $machine + caught|trapped|stuck|pulled|dragged|crushed|pinned|mangled|accident|injury|cut|$limb|overturned|rolled|under|sucked,
      $workplace + accident|injury|injured|incident|incid|crushed|trapped|collapse,
      work|workplace accident|injury,
      trench|building|wall|roof|scaffold|scaffolding|structure|structural|tunnel|mine|ceiling + collapse|collapsed|caved,
      cave in, confined space, trapped|pinned|buried|crushed under|beneath|between|by,
      entrapment|entrapped|entangled, rubble, silo, manhole, grain bin, amputation|amputated,
      $limb|sleeve|hair|glove + in|into $machine, $machine + on|onto top|over,
      pallets|load|steel|beam|bricks|crate|container|pipes|concrete|slab + fell|came|dropped|landed|collapsed,
      trench|hole|excavation|pit + buried|given|gave|trapped, down + shaft|manhole|tank|sewer,
      jack + slipped|under|fell,
      scaffold|scaffolding|roof|wall|building|trench|ceiling|structure|structural|tunnel|bridge|mine collapse|collapsed
    likely: >-
      $machine, $workplace, trapped, pinned, buried, trench, $limb + cut|chopped|torn|ripped off,
      severed, pallet, beam|girder, shaft, landslide, septic tank, stuck in lift|elevator,
      lost + finger|thumb|hand|arm|leg,
      $limb + caught|trapped|mangled|crushed + work|belt|chain|blade,
      pit|vat|tank|hopper|chute|sewer + fell|fallen|in|inside|trapped, slurry, quarry, rig,
      dock + crushed, under + $vehicle + working|jack|fixing, high pressure + hose|injection,
      wall|roof|ceiling|building + fell|fallen on
    hint: crushed, work, saw, plant, site, colleague, coworker, foreman, drill, welding, shift
  aircraft:
    near: [traffic, hazmat]
    sure: $aircraft, hijack|hijacked|hijacking|hijacker, terrorist|terrorism|terror, bomb|bomber|bombing, helicopter|chopper + crash|crashed|down, emergency|crash landing, mayday, ied
    likely: >-
      pilot, suspicious package|bag|device, explosives, airfield|airstrip, mass casualty, mci,
      flight + passenger|crew|board|$number
  helicopter:
    near: [transfer]
    sure: helicopter|heli|helo, chopper, air ambulance|medical|transport|rescue|evacuation|evac, medevac|medivac|casevac, airlift|airlifted, hems, lz, landing zone|site|area|spot|pad, helipad, life|care flight, lifeflight, flying doctor, fly|flown|flying + out|patient|hospital, aeromedical, by air
    likely: winch + rescue, where + land
  alerts:
    near: [infectious-disease]
    sure: alerts card|list, health|outbreak|disease alert|advisory|warning, advisory, bulletin
    likely: outbreak, epidemic, pandemic
    hint: alert
  transfer:
    near: [sick-person]
    sure: >-
      transfer|transferred|transferring, interfacility|interhospital|ift, inter facility|hospital,
      $clinician + calling|requesting|request|requested|ordered|arranged|referring|referral|transport|admission|admit|admitted|booked,
      $clinician wants|needs|asked|asking|says|said|here, referral|referred,
      transport only|request|requested,
      patient + transport|moved|moving|taking|taken|collecting|pickup,
      another|other|bigger|different hospital, discharge|discharged + home|transport, hcp,
      health care provider|professional, direct admit|admission, higher level,
      routine|scheduled transport,
      patient + needs + hospital|admission|admitting|scan|ct|theatre|surgery|icu,
      from|at $clinician + patient, accepted|accepting + hospital|doctor|consultant|physician,
      bed + booked|available|ready|waiting, send|sending + $clinician + patient|mother,
      take|taking|bring + dialysis|appointment
    likely: >-
      transport, nursing|care|rest home, nurse, gp, clinic, doctor|dr, ward, admission, appointment,
      resident, abnormal labs|bloods|results, off duty, evacuation,
      health centre|center|post|worker, icu, cath lab, ride|lift + hospital|dialysis,
      consultant|registrar|matron|pharmacist|dentist, nursing facility, snf, stretcher, escort,
      non emergency, hospital + another|between|move
    hint: $clinician, patient
  home-equipment:
    near: [sick-person, breathing]
    sure: >-
      $device, equipment + failure|failed|broken|alarm|fault|malfunction|stopped, oxygen|o2 + out|empty|stopped|working|broke|broken|failed|power, machine|pump|monitor + alarm|alarming|beeping|bleeping|failed|stopped|error|malfunction|working,
      tube|line|cannula + out|blocked|dislodged|clogged|leaking, implanted|internal defibrillator|defib, icd|aicd, life support
    likely: >-
      power cut|outage|failure|out|off, dialysis, pacemaker, equipment, home oxygen,
      defib|defibrillator + fired|firing|shocked|off, load shedding, hoist,
      machine + sleep|breathe|home|uses|depends, tube + pulled|fell|came,
      bag + leaking|burst|blocked, battery + low|flat|dying + machine|pump|chair,
      nebuliser|nebulizer + broken|working, stairlift,
      port|shunt|drain + blocked|out|leaking|infected
    hint: pump, tube, beeping, alarm, oxygen, battery
  lift-assist:
    near: [fall, sick-person]
    sure: >-
      lift|lifting assist|assistance, public|citizen|invalid|patient assist|assistance,
      help|hand|assistance + up + floor|ground|chair|toilet|bath|bed,
      need|needs|needing help|hand|assistance up|lifting|standing|back,
      cant lift + floor|heavy|myself|husband|wife,
      stuck in|on bath|bathtub|tub|chair|recliner|toilet|loo|commode|bed|floor|armchair|sofa|couch|stairlift,
      cant up|out|off + chair|bath|tub|toilet|loo|recliner|bed|floor|commode,
      back in|into|onto bed|chair|wheelchair, help + back bed,
      slid|slipped|slide + wheelchair|chair|recliner|bed|sofa|couch,
      not|no hurt|injured|injury|injuries + up|floor|lift|lifting|help, uninjured|unhurt,
      picking|lifting up + floor|needs, slid|slipped|slide + settee|seat|edge,
      help + off|from + floor|toilet|ground, help + into|onto + chair|bed|car|house|wheelchair,
      need|needs|want|wants + someone|somebody + lift|pick, not strong enough,
      no|not injury|injuries|hurt|injured + $fell, cant + back + up|feet|bed, cant lift|pick up
    likely: >-
      cant up, cant stand, need|needs hand|assistance|lifting, too heavy, help up|lifting,
      wheelchair, assist|assistance, lift, slid|slipped down + bed|chair,
      cant manage + lift|up|stairs, back on feet, help + stand|standing|move|moving, wedged,
      bariatric
    hint: on floor, stuck, help
  unknown-problem:
    near: [unconscious, sick-person]
    sure: >-
      $person down, unknown, not know|sure what|whats wrong|happened|happening|matter|going,
      no idea what|whats|why, $person + lying|laying|slumped|sprawled|motionless,
      lying|laying|slumped|sprawled + street|road|pavement|sidewalk|footpath|bench|park|doorway|ditch|grass|roadside|alley|gutter|deck|verge,
      welfare|wellness|wellbeing|safety check, concern + welfare,
      not answering|answer|opening + door|phone|calls, not seen|heard + days|since|week,
      screaming|shouting|calling|crying|yelling|cry|cries for help,
      medical|pendant|personal|life|lifeline|panic|careline alarm|alert|button,
      alarm + activation|activated|pendant, open line, silent call, line went dead, hung up,
      hang up call, no + info|information|details, third party, mail|post|newspapers + piling|piled,
      $person + on ground|floor|pavement|sidewalk|footpath|road|street,
      flat out + pavement|road|street|ground, not know + wrong|matter, not sure + wrong|matter,
      moaning|groaning|banging|thud + next|neighbour|upstairs|wall, no voice|verbal contact,
      worried about + neighbour|friend|mother|father|mum|dad,
      cant + hold|reach|contact + days|phone|since, found + $person + outside|street|park,
      asleep or, nobody|noone + answering|answer + door|phone
    likely: >-
      found on floor|ground, lying|laying + floor|ground, not moving, passerby, passer by,
      driving|drove|walking past|by, homeless, something wrong, check on, through window|letterbox,
      pendant, send|need ambulance, come quick|quickly, somebody|someone + help, slumped,
      curtains + closed|drawn, no answer, cant tell, language barrier, not speak english,
      caller + hung|disconnected|screaming, line + cut|dropped|dead, something happened,
      cant see + from|close, not want + go + near|close, needs help,
      $person + sitting|sat|leaning|slouched|sleeping|asleep + wall|bench|street|pavement|doorway|outside|road|bus|car,
      $person + not look right|well|good, lifeline|careline|telecare, not picking up + phone,
      not picking up, not turned|turn|shown|show up + work, cant in + door|house|flat,
      door + locked + inside, missing person, collapsed + stranger|street|outside,
      think + person|someone|body + under|there|lying, not moved + hours|while|ages, shape + person,
      cant tell + if|what, looks + like + someone|person + lying|hurt
    hint: >-
      lying|laying, on ground|floor, help, emergency, hurry, stranger, ambulance, $person, someone,
      not know, wrong
