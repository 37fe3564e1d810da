# Groups of words that phrases name with "$". `$number` and `$end` are built in.
sets:
  fails: not, no, cant, wont, never, no fit|gree, not seem|appear|look, not seem|look like
  cant: cant, wont, not, no fit|gree, fail|failing, can hardly|barely|scarcely, hardly, barely
  trouble: >-
    cant, no fit, trouble, difficult|difficulty|difficulties|diff|dif, struggle|struggling, hard,
    hard time, problem, issue, hardly, barely, labored|laboured, fighting, battling, straining, job, effort
  went: go|goes|going|gone|went, turn|turning|turned, become|became, look|looks|looking, feel|feels
  odd: >-
    funny, weird, weirdly, strange, strangely, odd, oddly, abnormal, abnormally, wrong, unusual,
    bizarre, bizarrely, erratic, erratically, peculiar, crazy, irrational, irrationally
  child: >-
    baby|babies, infant, newborn, toddler, child|children, kid, kiddie, bub|bubba, bairn, wean, pikin,
    tot, little one|boy|girl|lad, month|months|week|weeks old, 1|2|3|4|5|one|two|three|four|five year|yr old,
    pediatric|peds|paeds, son, daughter, grandson, granddaughter
  person: >-
    man, woman, men, women, guy, bloke, lady, fella|feller|fellow, chap, person, someone, somebody,
    male, female, gentleman, gent, girl, boy, lad, dude, stranger, uncle, auntie, subject, kid
  partner: >-
    husband, wife, boyfriend, girlfriend, partner, ex, dad, father, stepdad, stepfather, brother,
    neighbour, bouncer, gang, youths, lads, men, thugs, robbers, thieves, someone, somebody, guy,
    hubby, fiance, missus, lover, son, stepson, uncle, landlord, roommate, flatmate, customer,
    stranger, man, bloke, people, parents, carer
  pain: >-
    pain|pains|pn, painful, paining, hurt|hurts|hurting, ache|aching|achy, sore, soreness, agony,
    agonising|agonizing, cramp|cramping, killing, throbbing, discomfort, tender, spasm, twinge,
    excruciating, sakit, playing up, giving gyp|grief, stabbing, burning, shooting, tearing,
    ripping, stabbing|burning|shooting pain|sensation|feeling|ache, in bits, murder, pounding,
    biting, peppering, in knots, gripping, unbearable, niggle, stitch, hurty, achey, inflamed
  belly: >-
    stomach, tummy, tum, belly, belle, abdomen, abdominal, abdo, abd, gut|guts, bowel, navel,
    belly button, insides, intestine, epigastric, groin, pelvic, rlq|llq|ruq|luq, lower right|left,
    under|below ribs, testicle, balls, scrotum, ovary, bladder
  chest: >-
    chest, sternum, breastbone, substernal, retrosternal, heart, left breast, across front,
    rib cage, ribcage, boob, left tit, bosom
  head: head, skull, forehead, scalp, temple, noggin
  face: face, facial, mouth, lip|lips, smile, cheek, eyelid, jaw
  eye: eye|eyes, eyeball, eyelid, cornea, ocular, pupil, retina
  limb: >-
    arm, leg, hand, foot|feet, finger, thumb, toe, wrist, elbow, shoulder, knee, kneecap, ankle, hip,
    thigh, shin, calf, forearm, heel, limb, fingertip, palm, knuckle, pinky, extremity|ext
  bone: >-
    $limb, bone, rib, collarbone, clavicle, femur, tibia, fibula, humerus, pelvis, jaw, nose, neck,
    back, spine, tailbone, coccyx, cheekbone, tooth|teeth
  body: $bone, $head, $face, chest, stomach, belly, abdomen, ear, skin, body, throat, groin
  side: >-
    one|1|left|right|l|r side|sided, left|right|one arm|leg|hand, half|side of face|body|mouth,
    half face|body|mouth
  blood: blood, bleed|bleeding|bled, bloody, hemorrhage|hemorrhaging, clots
  vomit: >-
    vomit|vomiting, throw|throwing|threw|thrown up, puke|puking, spew|spewing, barf, chunder, retching,
    heaving, hurling, chucking|chucked up, bring|bringing|brought up, boking, emesis, upchuck
  stool: >-
    stool, poo|poop|pooing, feces, shit, motion, bowel movement, bottom, bum, butt, backside, anus,
    rectum, rectal, back passage, toilet, arse|ass, diarrhoea
  urine: urine, pee|peeing, wee|weeing, urinate|urinating, piss, pass|passing water|urine
  private: vagina, vaginal|vaginally, down below|there, private|privates, between legs, pv, womb, front passage
  pills: >-
    pill, tablet, tabs, meds|med, medicine, medication, capsule, painkiller, prescription,
    paracetamol, panadol, tylenol, acetaminophen, ibuprofen, advil, nurofen, aspirin, codeine,
    cocodamol, codamol, tramadol, diazepam, valium, xanax, benzo, zopiclone, ambien, antidepressant,
    sertraline, lithium, amitriptyline, quetiapine, seroquel, pregabalin, gabapentin, morphine,
    sedative, calpol, antibiotic, penicillin, amoxicillin, vitamins, gummies, syrup, sleepers,
    adderall, insulin, dose, warfarin, metformin, beta blocker, statin, lorazepam, ativan, klonopin,
    clonazepam, temazepam, prozac, fluoxetine, citalopram, zoloft, olanzapine, mirtazapine,
    propranolol, melatonin, nyquil, benadryl, naproxen, iron tablets
  drug: >-
    drug, heroin, fentanyl|fent, opioid, opiate, opium, oxy|oxycodone|oxycontin, percocet|percs,
    vicodin, methadone, cocaine, meth|methamphetamine, amphetamine, ecstasy, mdma, ketamine|ket,
    ghb, lsd, pcp, shrooms, cannabis, marijuana, edibles, k2, narcotic, dope, pingers, nyaope, tik,
    khat, dagga, ganja, bath salts, legal high, crack cocaine|pipe, laughing gas, nitrous, nangs,
    xylazine, tranq, suboxone, buprenorphine, dilaudid, hydrocodone, norco, crystal meth,
    mushrooms trip, molly, mephedrone, poppers, inhalant, codeine syrup, mandrax, whoonga, shabu,
    kush, thc, speedball, downers, uppers, xannies, benzos, blues, rohypnol, tina
  drink: >-
    alcohol, vodka, whisky|whiskey, gin, rum, beer, wine, booze, grog, liquor, tequila, cider, spirits,
    pints, moonshine, changaa, brew, brandy, goon
  chemical: >-
    chemical, bleach, acid, ammonia, chlorine, caustic, lye, alkali, solvent, pesticide, insecticide,
    herbicide, weedkiller, paraquat, organophosphate, fertiliser|fertilizer, cleaner, detergent,
    disinfectant, dettol, clorox, jik, drano, cleaning product|fluid|stuff|liquid, thinner, turps|turpentine,
    antifreeze, kerosene, paraffin, petrol, gasoline, diesel, fuel, mercury, cyanide, methanol, glue, cement, lime
  poison: >-
    $chemical, poison, berries|berry, mushroom, toadstool, battery|batteries, magnet, pod, mothball,
    sanitiser|sanitizer, perfume, mouthwash, vape liquid|juice, nail polish|varnish, white spirit,
    washing liquid|powder, plant, seeds, leaves, bait, pellets, concoction, substance, shampoo
  took: >-
    took|take|taken|taking, swallow|swallowed, ate|eat|eaten|eating, drank|drink|drunk|drinking, downed,
    ingest|ingested|ingestion, necked, popped, consumed, chewed, gulped, sipped, licked
  food: >-
    food, meat, steak, chicken, sausage, hotdog, bread, toast, sandwich, grape, sweet, candy, lolly,
    lollipop, apple, carrot, popcorn, bone, fishbone, fishball, nut, peanut, gum, dinner, lunch, rice
  small-thing: coin, marble, toy, lego, bead, button, cap, lid, balloon, denture, something, object
  allergen: >-
    nut, peanut, cashew, walnut, almond, shellfish, prawn, shrimp, crab, lobster, seafood, sesame,
    egg, dairy, soy, kiwi, latex, penicillin, antibiotic, satay, hair dye, strawberry, oyster,
    mussel, clam, squid, hazelnut, pistachio, pecan, gluten, wheat, mango, pineapple, avocado,
    lentils, chickpeas, mustard, celery
  insect: >-
    bee, wasp, hornet, yellowjacket, yellow jacket, ant, insect, bug, jellyfish, bluebottle,
    stingray, stonefish, caterpillar, mosquito, mozzie, tick, horsefly, urchin, irukandji,
    fire|bull|safari ant
  snake: >-
    snake, viper, cobra, adder, mamba, rattlesnake, rattler, copperhead, cottonmouth, moccasin, python,
    krait, taipan, boomslang, serpent, king|eastern brown, scorpion, spider, redback, funnel web,
    black widow, brown recluse, centipede, tarantula
  animal: >-
    dog, puppy, pitbull, pit bull, rottweiler|rottie, alsatian, shepherd, staffy|staffie, terrier,
    bully, doberman, mastiff, husky, cat, kitten, monkey, macaque, baboon, rat, fox, raccoon,
    squirrel, hyena, lion, leopard, tiger, bear, wolf, coyote, dingo, crocodile|croc,
    alligator|gator, shark, hippo, elephant, buffalo, boar, pig, otter, animal, stray, horse,
    donkey, camel, bull, cow, ox, goat, kangaroo, hamster, ferret, cougar, magpie, bird, goose,
    swan, rooster, emu, cassowary, possum, skunk, badger, moose, deer, elk, ram, sheep, rabbit,
    mouse, lizard, monitor lizard, iguana, turtle, eel, labrador, collie, chihuahua, bulldog, hound,
    mutt, pet, jackal, warthog, rhino, mongoose
  vehicle: >-
    car, vehicle, auto, automobile, truck, lorry, van, bus, minibus, coach, taxi, cab, uber, ute, suv,
    jeep, pickup, semi, hgv, sedan, motorbike, motorcycle, motor, moped, scooter, escooter, bike, ebike,
    bicycle, pushbike, quad, atv, tram, train, trailer, matatu, boda, okada, keke, danfo, bajaj, bakkie,
    tuk, tuktuk, trotro, rickshaw, wheeler, pmd, toyota, driver, cyclist, motorcyclist, biker, rider
  road: >-
    road, highway, motorway, freeway, expressway, interstate, junction, intersection, roundabout,
    carriageway, crossing, crosswalk, lane, bypass, flyover, dual carriageway, slip road, lights,
    hard shoulder, main street, street, driveway
  water: >-
    water, pool, river, lake, sea, ocean, pond, canal, creek, dam, reservoir, stream, harbour,
    lagoon, surf, waves, floodwater, flood, tub, bathtub, bath, jacuzzi, loch, billabong, bay,
    bucket, quarry, seawater, dock, marina, lido, spa, weir, rapids, waterfall, drain, ditch water,
    swamp, estuary, channel, waterhole, water tank
  height: >-
    ladder, stepladder, roof, rooftop, stairs, staircase, steps, downstairs, tree, balcony, window,
    scaffold|scaffolding, wall, cliff, height, storey|story, horse, trampoline, swing, bunk, ledge,
    loft, attic, escalator, platform, climbing frame, monkey bars, changing table, high chair,
    porch, deck, stair|stares, stool, fence, slide, bridge, rocks, floor window, mango|coconut tree,
    embankment, verandah, terrace, gantry
  fell: fell, fall|falls|falling, fallen, tumble|tumbled, trip|tripped, slip|slipped, toppled, stumbled, plunged, plummeted
  machine: >-
    machine, machinery, conveyor, auger, lathe, press, roller, grinder, mixer, mincer, shredder,
    chipper, baler, thresher, harvester, combine, tractor, forklift, crane, excavator, digger,
    bulldozer, compactor, crusher, pto, gears, saw blade, chainsaw, circular|table|band|power saw,
    slicer, mower, lawnmower, mill, winch, guillotine, saw mill|bench, planer, router, drill press,
    belt sander, nail gun, stamping, hoist, jcb, skid steer, bobcat, plough|plow, rotavator,
    log splitter, woodchipper, turbine, piston, hydraulic, equipment
  workplace: >-
    factory, warehouse, workshop, building|construction|work|job site, worksite, at work, farm,
    mine, shipyard, foundry, sawmill, worker, workman, labourer, construction, demolition, builder,
    scaffolder, roofer, miner, mechanic
  blade: >-
    knife|knives, blade, machete, panga, cutlass, parang, sword, dagger, axe, spear, arrow,
    screwdriver, cleaver, box cutter, crossbow, bayonet, scissors, shiv, shank, hatchet,
    razor blade, ice pick, broken bottle
  hit: >-
    hit|hitting, struck|strike, bang|banged, bump|bumped, knock|knocked, smack|smacked, whack|whacked,
    bash|bashed, smash|smashed, crack|cracked, slam|slammed, clobbered, kick|kicked, blow, bonked, clash
  hot: >-
    boiling, scalding, hot water|oil|tea|coffee|soup|fat|grease|pan|drink|milk|porridge|tar|metal|coals|wax|plate|bath,
    kettle, steam, stove, oven, hob, iron, fryer, grease, chip pan, cooking oil, radiator, embers, straighteners, barbecue|bbq
  heat: heat, sun, heatwave, hot day|weather|car|outside|room|sun, sauna, humid, scorching, sweltering, marathon
  cold: snow, ice, icy, frost, blizzard, freezing, frozen, in|from|of cold, cold water|weather|night, no heating|heat
  clinician: >-
    doctor|dr, gp, nurse, physician, midwife, paramedic, clinician, practitioner, health worker|officer,
    clinic, hospital, ward, surgery, polyclinic, health centre|center|post, nursing|care|rest home,
    urgent care, facility, icu, dispensary
  device: >-
    ventilator, vent, respirator, concentrator, cpap, bipap, catheter, cath, foley, trach|trache|trachy,
    tracheostomy, peg, picc, stoma, colostomy, lvad, feeding|g|ng tube|pump, syringe driver, drip, iv,
    oxygen|o2 machine|tank|cylinder|bottle|supply, breathing|dialysis|suction machine, apnea monitor|alarm,
    infusion|heart|insulin pump, central line, medical equipment|device
  aircraft: aircraft, plane, aeroplane, airplane, airliner, jet, cessna, glider, microlight, drone, airport, runway, cockpit
  wake: >-
    wake|waking|woke|woken|wakes, awake, awaken, rouse|rousable, arouse|arousable, respond|responding, response,
    responsive, conscious, react|reacting, stir|stirring, come|coming round|around, revive, open|opening eyes
  breathe: breathe|breathing|breath|breaths, respiration|respirations|resp|resps, respiratory, respire
  blue: blue, bluish|blueish, purple, cyanosed, cyanotic, cyanosis, navy
