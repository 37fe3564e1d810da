complaints:
  cardiac-arrest:
    sure: not breathing, stopped breathing, heart stopped, no pulse, no heartbeat, cpr, gasping, lifeless, collapsed and blue, resuscitation, defibrillator, agonal breathing
  choking:
    sure: choking, choked, food stuck, something in throat, blocked airway, went down the wrong way, gagging, clutching throat, swallowed a toy, fish bone, heimlich, cannot cough
  drowning:
    sure: drowning, drowned, under water, pulled from the water, swimming pool, river, lake, sea, fell in the water, face down in the bath, scuba, diver, the bends, dived in, swept away
  electrocution:
    sure: electrocuted, electrocution, electric shock, shocked, live wire, power line, lightning, struck by lightning, socket, high voltage, cable, electric fence, live rail
  pregnancy:
    sure: pregnant, labour, in labor, contractions, baby coming, giving birth, waters broke, needs to push, crowning, just had a baby, miscarriage, bleeding in pregnancy, umbilical cord, breech, afterbirth, period pain
  unconscious:
    sure: unconscious, unresponsive, won't wake up, passed out, fainted, collapsed, blacked out, keeled over, out cold, coma, nearly fainted, light-headed, syncope, slumped over the wheel, drowsy
  aircraft:
    sure: hijack, hijacking, aircraft, aeroplane, airplane, plane, flight, terrorist, terrorism, bomb on a plane, suspicious aircraft, drone, stolen aircraft
  inhalation:
    sure: carbon monoxide, co alarm, fumes, gas leak, smell of gas, smoke inhalation, breathed in smoke, chlorine, exhaust, generator, charcoal stove, faulty heater, pesticide spray, chemical on skin, toxic
  hazmat:
    sure: hazmat, chemical spill, tanker, leak, toxic cloud, gas cloud, fuel spill, dangerous goods, radioactive, leaking drums, pipeline, chemical plant
  helicopter:
    sure: helicopter, air ambulance, medevac, airlift, landing zone, landing site, lz, hems, chopper, air transport, fly out
  industrial:
    sure: industrial accident, accident at work, machinery, caught in a machine, factory, farm accident, building site, trapped, pinned, amputation, finger cut off, trench collapse, confined space, forklift, chainsaw
  abdominal-pain:
    sure: stomach ache, tummy ache, belly pain, stomach cramps, pain in the side, kidney stone, appendicitis, gallstones, ulcer, vomiting blood, black stool, constipated, hernia, groin pain
  obvious-death:
    sure: dead, died, passed away, found a body, cold and stiff, rigor mortis, decomposing, decapitated, expected death, hospice, dnr, do not resuscitate
  overdose:
    sure: overdose, od, took too many pills, swallowed tablets, poisoned, drank bleach, pesticide, heroin, fentanyl, opioids, cocaine, drugs, drunk, alcohol poisoning, paracetamol, sleeping pills, naloxone, narcan, ate berries, spiked drink
  lift-assist:
    sure: lift assist, help getting up, can't get up, stuck in the bath, stuck in a chair, stuck on the toilet, help back to bed, slid out of wheelchair, needs a hand, not hurt, patient assistance
  psychiatric:
    sure: suicidal, suicide attempt, wants to die, self-harm, cut wrists, mental health crisis, psychosis, hearing voices, hallucinating, paranoid, manic, depressed, panic attack, agitated, acting strangely, breakdown, schizophrenia, threatening to jump
  seizure:
    sure: seizure, fit, fitting, convulsions, epilepsy, epileptic, jerking, shaking all over, twitching, foaming at the mouth, eyes rolled back, febrile convulsion, gone stiff, grand mal
  sick-person:
    sure: ill, unwell, sick, poorly, fever, high temperature, flu, vomiting, diarrhoea, nausea, weak, no energy, dehydrated, infection, dizzy, blood pressure, medical alarm, pendant alarm
  stroke:
    sure: stroke, cva, mini-stroke, tia, face drooping, slurred speech, can't speak, words jumbled, weak on one side, can't lift arm, numb on one side, paralysed, crooked smile, lopsided mouth
  unknown-problem:
    sure: man down, woman down, person lying in the street, found on the floor, on the ground, not moving, don't know what's wrong, unknown problem, cry for help, welfare check, passer-by, slumped on a bench
  allergy:
    sure: allergic reaction, anaphylaxis, bee sting, wasp sting, stung, hives, rash, itching, swollen lips, swollen tongue, throat closing, peanuts, nut allergy, shellfish, epipen, adrenaline pen, reaction to medicine
  back-pain:
    sure: backache, bad back, lower back pain, sciatica, slipped disc, back spasm, back gone out, kidney pain, flank pain, lumbago, pain between the shoulder blades, spine pain
  breathing:
    sure: can't breathe, short of breath, breathless, difficulty breathing, struggling to breathe, asthma attack, wheezing, inhaler, copd, emphysema, croup, hyperventilating, chest infection, pneumonia, bad cough, blue lips
  chest-pain:
    sure: heart attack, angina, tight chest, pressure in chest, palpitations, racing heart, irregular heartbeat, cardiac, pacemaker
  diabetic:
    sure: diabetes, diabetic, low blood sugar, high blood sugar, hypo, hypoglycaemia, hyperglycaemia, insulin, glucose, ketoacidosis, ketones, sugar level
  headache:
    sure: migraine, head pain, head hurts, splitting headache, pounding head, worst headache, thunderclap, pressure in the head, pain behind the eyes, cluster headache, aneurysm
  transfer:
    sure: doctor calling, nurse calling, gp surgery, clinic, nursing home, care home, hospital transfer, transport only, admission, off-duty paramedic, health worker, interfacility
  home-equipment:
    sure: ventilator, breathing machine, apnoea monitor, apnea alarm, implanted defibrillator, icd shock, oxygen concentrator, out of oxygen, feeding pump, catheter, dialysis machine, equipment failure, machine alarm
  animal-bite:
    sure: dog bite, bitten, snake bite, snakebite, cat bite, mauled, animal attack, spider bite, scorpion, venom, viper, cobra, monkey bite, rabies, gored
  traffic:
    sure: car crash, car accident, road accident, traffic accident, collision, run over, knocked down, hit by a car, motorbike, cyclist, pedestrian, overturned, rollover, bus crash, lorry, truck, car in water, mvc, rtc
  assault:
    sure: attacked, beaten up, punched, kicked, fight, mugged, raped, sexual assault, domestic violence, abuse, hit by partner, battered, strangled
  bleeding:
    sure: bleeding, blood, cut, gash, laceration, wound, nosebleed, haemorrhage, spurting, vomiting blood, rectal bleeding, vaginal bleeding, burst varicose vein, haemophilia, cut finger
  burn:
    sure: burn, burnt, scald, boiling water, hot oil, on fire, clothes caught fire, flames, acid, chemical burn, blisters, explosion, steam, battery exploded, freezer burn
  eye:
    sure: eye, something in eye, poked in the eye, hit in the eye, cut eye, eyeball, splash in eye, bleach in eye, black eye, grit in eye, glass in eye, welding flash
  fall:
    sure: fell, fallen, fall, tripped, slipped, fell downstairs, fell off a ladder, fell from a roof, fell from a tree, on the floor, cannot get up, broken hip, fell out of bed
  heat-cold:
    sure: heat stroke, heatstroke, heat exhaustion, sunstroke, overheated, too hot, left in a hot car, hypothermia, freezing, very cold, frostbite, shivering, found in the snow, fell through ice, exposure
  stab-gunshot:
    sure: stabbed, stabbing, knife, knifed, shot, shooting, gunshot, gun, bullet, slashed, machete, arrow, speared, impaled
  injury:
    sure: injured, hurt, broken arm, broken leg, broken bone, fracture, sprain, twisted ankle, dislocated, head injury, hit on the head, crushed, sports injury, kicked by a horse, trauma
