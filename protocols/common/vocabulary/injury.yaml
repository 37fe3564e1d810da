complaints:
  animal-bite:
    near: [injury]
    sure: >-
      $animal + bite|bit|bitten|biting|attack|attacked|scratched|scratch|clawed|nipped|chewed|chunk|latched|tore|ripped|charged,
      dogbite, mauled|mauling, savaged, gored, rabies|rabid, bat + bite|bit|bitten|scratched,
      $animal went for, $animal + teeth into, $animal + took|taken + lump|chunk|piece,
      $animal + turned on, $animal + snapped|mauled|gnawed|sank|sunk|butted|horn|horned,
      teeth marks
    likely: >-
      bite, bitten, bit by, $animal + trampled|kicked|$blood|wound, $animal + $body,
      $animal + hold|grabbed, nipped, pecked, clawed, scratched + $body, dogs + fighting
    hint: $animal, bit
  snake-bite:
    near: [animal-bite, sting, overdose]
    sure: $snake, snakebite, venom|venomous, antivenom, fang|fangs
    likely: two + puncture|marks|holes, bit|bitten + grass|bush
  assault:
    near: [injury]
    sure: >-
      assault|assaulted, beat|beaten|beating|bashed|roughed up, beaten, punch|punched|punching,
      rape|raped, molested, sexual|sexually, abuse|abused|abusing|abusive, domestic, battered,
      headbutted, glassed, bottled, fight|brawl|scuffle|altercation|punchup, attacked,
      $partner hit|hits|hitting|beat|beats|beating|kicked|slapped|choked|pushed|shoved|threw|hurt|whacked|bashed|battering,
      jumped by, strangled|throttled, pistol whipped, king hit, coward punch,
      $hit + bat|hammer|crowbar|club|fist|baton|knuckleduster|belt|pole|stick,
      $hit|pushed|shoved by $partner, forced + sex|himself, stomped|stamped on,
      kicked + head|face|ribs|gang, robbed|robbery, violence, laid into, set upon, flogged, gbh|abh,
      defiled, mob, knocked|knocking|slapped|pushed about|around + $partner,
      gave|given kicking|beating|hiding|battering|belting, mugged|mugger,
      thugs|gang|robbers|thieves|attackers|youths|muggers + $hit|attacked|beat|hurt|injured|cut,
      $partner + threatening|threatened + kill|hit|hurt,
      $partner + grabbed|dragged|pinned|bit|burned|stamped,
      lamped|chinned|nutted|twatted|walloped|pummelled|whipped|caned|lynched, beat + up,
      sucker punch|punched, forced + into|onto|herself, took advantage, groped,
      hit by + man|woman|person|people|stranger
    likely: >-
      fighting, slapped, attack, jumped, decked, thumped, beat|beating, hit with, kicked,
      pushed|shoved, pepper spray|sprayed, intruder, hostage, riot, civil disturbance, broke in,
      black eye, dv, hands + neck|throat, touched + inappropriately, carjacked,
      police + danger|injured, thugs|gang|robbers|attacker|attackers, clobbered, $hit with, consent,
      hiding from + $partner, bruises + $partner, road rage, rungu|sjambok|knobkerrie,
      did something + man|guy|boy|stranger|uncle, clothes + torn|ripped,
      set on + group|gang|youths|teenagers, woke + no clothes|underwear, touched + private|privates,
      fought, hurt|hurting + $partner, threw|thrown|throwing + brick|bottle|stone|rock|punch|chair,
      $partner + drinking|drunk|angry + hit|hurt|threatening, afraid|scared|frightened + $partner,
      trying + kill|hurt|strangle, roughed, ambushed, pounced, hit in face,
      went|came|come at|for with, $hit|attacked + spade|shovel|wrench|brick|rock|plank|cue,
      snatched, knocked|thrown|pushed|dragged|wrestled ground|floor,
      stole|stolen|took + bag|phone|wallet|purse, burglar|burglary|robber, invasion, spat, stalker,
      grabbed + hair|throat|neck, bullied|bullies, gang, threatened + $blade|gun, not stop hitting,
      hitting|kicking|beating + each|wife|mum|mom|child, interfered with, forced,
      hit|hitting|kicked|kicking|hurt|hurting $end + heard|saw|keeps|shouting|$partner
    hint: >-
      hit, violent, police, threatened, argument, fist, bouncer, drunk + men|guys, stole|stolen,
      quarrel, boyfriend, ex, bat, bully, neighbour, hit $end, shouting, screaming, next door
  bleeding:
    near: [injury]
    sure: >-
      bleed|bleeding|bled, hemorrhage|hemorrhaging, laceration|lacerated|lac, gash|gashed,
      spurting|gushing|squirting,
      blood + everywhere|pouring|losing|lost|loss|lot|lots|loads|pool|covered|soaked|soaking|coming|pumping|running|dripping|oozing|pissing|plenty,
      cut|sliced|slit|split|nicked|severed + $body|artery|vein|open|deep|glass|badly,
      $vomit|coughing|coughed|spitting|passing + blood, $blood + $stool|$urine, varicose,
      artery|arterial, tourniquet, hemophilia|hemophiliac,
      stitches|wound|incision|fistula + open|opened|burst|split|apart,
      hematemesis|hemoptysis|melena|hematuria, coffee grounds, cut himself|herself|myself,
      vein + popped|burst|ruptured|leaking, bringing|brought up blood,
      vomiting|coughing|spitting|throwing|puking up blood, vomiting|puking|passing|peeing blood,
      $limb + through + glass|window|pane, wound + deep|open|gaping|seeping,
      cut + $blade|razor|scissors|tin|can|saw|cooking|chopping,
      soaked|soaking + red|dressing|bandage|towel, end|tip|top + off + finger|thumb,
      heavy|heavily|profuse|profusely|uncontrolled|internal|rectal|gi + $blood, barbed|razor wire,
      blood + mouth|ear|wound|floor|bed|head|face
    likely: >-
      blood, bloody, cut, wound, sliced, stitches, black|tarry $stool, skin tear,
      stepped|stood|trod on glass|nail, through + glass|window + $limb, claret, warfarin|thinners,
      graze|grazed|scrape, pouring + cut|wound|hand|arm|leg, soaked|soaking through, stem + flow,
      needs + stitches|stitching, slash, flap + skin, oozing, sliced|chopped + finger|thumb,
      puddle + red, tooth + out|pulled + $blood,
      red + coughed|coughing|$vomit|soaked|pouring|everywhere|$urine|$stool, clots,
      leaking + wound|leg|vein, open wound|cut, $body + split|opened|ripped|torn, hole in + $body,
      puncture|punctured, ripped|tore|torn + open, nicked, shaving,
      smashed|broken + glass|bottle|window + hand|foot|arm|stood|stepped
    hint: >-
      glass, bandage, towel, red, dressing, plaster, sharp, razor, scissors, vein, pouring,
      dripping
  nosebleed:
    near: [bleeding]
    sure: nosebleed, nose|nostril + $blood, epistaxis
    likely: nose + stop|going|running|pouring|gushing|dripping|pinching
  vaginal-bleeding:
    near: [bleeding, pregnancy]
    sure: $private + $blood, period|periods|menstrual|menses + heavy|$blood|flooding|stop, soaking|soaked + pads|tampons, gynecology|gynae|gyn|gynecological, menorrhagia
    likely: >-
      spotting, passing clots, $blood + pregnant|miscarriage,
      clots + termination|abortion|period|birth|pad|big, pad|pads + hour|minutes|through|changing,
      flooding + period|baby|birth, $blood + woman|wife|menopause|sex|hysterectomy|coil
  burn:
    near: [injury]
    sure: >-
      burn|burns|burned|burnt, scald|scalded|scalding, on fire, caught|catch fire|alight,
      set alight, ablaze, flames,
      $hot + spilled|spilt|splashed|poured|tipped|pulled|knocked|touched|dropped|over|grabbed|fell,
      $hot + $body, acid|caustic|lye + $body|thrown|attack|threw, firework|firecracker, singed,
      charred, $fell in|into fire|campfire|bonfire, skin + peeling|melted|blistering|blistered,
      blew|blown up in face|hand, sunburn|sunburnt,
      tea|coffee|soup|porridge|noodles|stew|gravy|oil|saucepan|pot|pan + spilled|spilt|splashed|poured|tipped|pulled|scalded,
      pressure cooker,
      stove|cooker|lamp|lantern|heater|cylinder|vape|battery|grill|boiler|lighter|canister + burst|exploded|blew|flared,
      clothes|dress|sleeve|hair|trousers|shirt|nightie|apron|sari + fire|alight|caught|lit|flames,
      set himself|herself|themselves + fire|alight, water|tea|oil + hot + on|over,
      skin + coming|come|hanging off, bath|water|shower|drink|tea + too hot,
      hot + splashed|spilled|spilt|sprayed|spat|poured|landed,
      coolant|radiator + blew|sprayed|burst, touched|against + exhaust|muffler|silencer
    likely: >-
      fire, explosion|exploded, blister|blistered, blaze, bonfire|campfire, boiling,
      $chemical + skin|$limb, blast, blew up, molten, fireball, second|third degree,
      candle|matches|lighter, touched + $hot|exhaust|heater|grill, petrol|gasoline + fire|lit|threw,
      flash + face, sizzling|seared|scorched, hot + $body,
      $body + fire|flame|heater|coals|grill|exhaust, fat|oil|grease + splashed|spat|splattered,
      $fell|crawled|rolled|stepped|walked + fire|coals|embers|ashes, caught light, welding + skin,
      $chemical + eating|stinging + skin, microwave + hot|exploded|spilled, hot water bottle,
      rope|friction burn, brazier + fell, acid
    hint: >-
      $hot, smoke, grill, cooker, hot, heater, raw, peeling, cooking, draining, pan, saucepan, pot,
      spilled, splashed, poured
  eye:
    near: [injury]
    sure: >-
      in|into $eye, in|into left|right|one|both $eye,
      $eye + injury|injured|$hit|poked|scratched|cut|splashed|splash|sprayed|stuck|pierced|punctured|$chemical|$blood|burn|stinging|jabbed|grit|metal|glass|splinter|popped|trauma,
      eyeball, cornea|corneal, black eye, arc eye, welders|welding flash, contact lens, $eye $pain,
      $pain $eye, $eye socket, $eye hanging|out,
      $eye + squirted|glued|superglued|superglue|spark|flew|flicked|speck|shard|sand|dust|stick|branch|pencil|ball|dart|hook|rubbing|bulging|gouged|something|foreign,
      $eye + lost + sight|vision
    likely: >-
      $eye + $pain|swollen|red|watering|shut, blinded, cant see, $eye + cant see|open,
      $eye + $pain|stuck|closed|open|sore|gritty|weeping|hot, contact|contacts + stuck,
      welding|welder + $eye, sight + lost|losing|gone|blurred, lens, goggles,
      $eye + $insect|$animal|finger|thumb|elbow|toy
    hint: $eye, vision, blind
  fall:
    near: [injury]
    sure: >-
      fell|fall|falls|fallen, tumble|tumbled, tripped, slipped, $fell + $height,
      off|down|from $height, lost balance|footing, missed step, took spill|header, came cropper,
      ladder + gave|collapsed|went|broke, stacked, faceplant|faceplanted, dropped baby,
      rolled off|out + bed|sofa|couch|table, went flying, arse|ass|head over,
      thrown|bucked off|from + horse|pony, through roof|ceiling|skylight, glf,
      went|gone|come|came down + $height,
      $fell in|on|at shower|bathroom|kitchen|garden|street|ice|floor|rug|path,
      lost + grip|balance + $height, knocked over by + dog|wind, came|come off + $height,
      went over + backwards|step|kerb|curb,
      $number feet|foot|ft|metres|meters|floors|storeys + drop|down|onto|$fell, toppled, hit deck,
      rolled|slid|dropped|flipped off|out|from + mat|table|cot|crib|pram|stroller|counter|worktop|bench|chair|trolley|hammock + $child,
      foot|bottom of stairs|steps|ladder, jumped|leapt off|from|down|out, jumper down
    likely: >-
      $fell, on floor|ground + $cant up, hip + broken|broke|$pain, ladder,
      landed on|badly|awkwardly, legs gave way|out, went over, found on floor,
      on floor + night|hours|since, spill + took|taken|nasty,
      down + stairs|steps + went|come|came|thrown,
      on floor|ground|carpet + bruise|hurt|hip|$pain|elderly, keeps falling,
      ended up + floor|ground, knocked + off + feet|ladder|chair,
      dropped + $number|ten|twenty|thirty|five|six + metres|meters|feet|floors,
      climber|climbing + dropped|off|slipped, unwitnessed, lying + bottom + $height,
      cant up + since|hours|night, $went + backwards|sideways|flat + floor|ground|head,
      skidded + floor|ice, gave way + chair|step|floor|railing|knee
    hint: >-
      $height, on floor|ground, cant up, rug, kerb|curb, zimmer|walker, landed, slippery,
      bottom of stairs, hip, balance
  heat-cold:
    near: [sick-person]
    sure: >-
      heatstroke, sunstroke,
      heat|sun stroke|exhaustion|cramps|illness|injury|stress|exposure|casualty|related,
      hyperthermia, hypothermia|hypothermic, frostbite|frostbitten, overheated|overheating,
      cold exposure, in|from|under $heat, hot day|weather|car|sun,
      left|locked + in car + $child|hot|heat,
      $heat + collapsed|dizzy|fainted|passed|confused|sick|cramps|working|running|sweating|hours,
      in $cold, out|outside|found|night + $cold, stopped sweating,
      $cold + shivering|numb|fingers|toes|confused|$blue, $fell through ice, too much sun,
      cold + wet|soaked|soaking, degrees + working|outside|out|sun|running|hiking,
      wet through + shivering, shivering + hiker|walker|mountain|outside|rain|lost,
      fingers|toes + white|black|waxy + cold|snow, sleeping rough|outside + cold|winter|night,
      cold + body|skin + outside|shed|garden|unheated, not sweating + hot, baking + car|sun|heat,
      body temperature + low
    likely: >-
      $heat, freezing, frozen, exposure, too hot|cold,
      cold + shivering|outside|night|drowsy|confused, no heating|aircon|ac, air conditioning, snow,
      blizzard, degrees + outside|out, below zero, avalanche, freezer + locked|stuck|trapped,
      desert, hiker|hiking|trekking + hot|cold|collapsed|water,
      outside|out|garden + night + cold|lying|found, red + hot + dry, boiling + day|outside|weather,
      house|flat|room + freezing|cold|boiling|stifling, stifling, winter, chilled, unheated, froze,
      icy|freezing|frozen + skin|hands|body|touch, heat + too|much|working,
      cold + house|flat|room|hours, stuck|stranded|lost + snow|mountain|desert|bush|cold,
      hot + collapsed|confused|fainted|dizzy|exhausted|cramps + march|run|running|training|field|outside|working|race,
      hot + collapsed|fainted|confused, temperature|temp + 30|31|32|33|34|35|low,
      cold + elderly|old|homeless|drowsy|slow, burning up + outside|sun|running, humidity,
      wind chill, numb + cold
    hint: >-
      cold, hot, shivering, sunburn, dehydrated, summer, weather, degrees, shade, sunny, rain,
      mountain, ice
  stab-gunshot:
    near: [assault, bleeding, injury]
    sure: >-
      stab|stabbed|stabbing, knifed, shot, shooting|shooter, gunshot|gunfire|gunman|gunned, gsw,
      bullet, shanked|shivved, impaled, speared, penetrating, slashed,
      gun|pistol|rifle|shotgun|handgun|firearm|revolver, drive by,
      $blade + in|into|sticking|stuck|attacked|attack|wound|through, $partner + $blade,
      machete|panga|cutlass|parang|sword, hacked, nail gun,
      rod|rebar|spike|pole|railing|stake + through|sticking, throat + slit|cut,
      put|stuck|pulled|plunged + $blade, been cut|chopped + $partner|fight|gang, shots fired,
      opened fire, bullet|gunshot|knife|stab wound,
      chibbed|juked|wetted|capped|blasted + gun|knife|gang, hunting accident,
      stuck|jabbed|cut|sliced + with + $blade
    likely: >-
      $blade, puncture wound, pellet, shrapnel, sticking out of, weapon, chopped, skewered, axed
  injury:
    near: [fracture, fall]
    sure: >-
      injury|injuries|injured, trauma|traumatic, crushed|crush, $hit|jammed|trapped|shut|squashed|mangled|caught + $limb|ribs|nose|teeth|tooth, hurt|damaged|busted|done $bone, tackle|tackled, kicked|trampled + horse|cow|donkey|camel,
      dropped|fell|landed + on $limb, amputated|amputation|severed, $limb + cut|chopped|torn|ripped|sliced off, cut|chopped|sliced off + $limb, degloved, neck + $pain + after|$fell|$hit, knocked out + tooth|teeth, fell on top
    likely: >-
      hurt, $limb + $pain, bruise|bruised|bruising, wounded,
      football|rugby|soccer|hockey|basketball|netball|footy|cricket|skateboard|skateboarding|skiing|gym|trampoline|wrestling|gymnastics,
      accident, $limb + swollen|swelling, $hit by, $cant move|feel legs, whiplash,
      neck|ribs + $pain, nail|hook|splinter + $limb, $cant walk|stand + $limb,
      tree|wall|branch|shelf|wardrobe fell, stood|stepped|trod|stamped + on $limb,
      $limb + stuck|twisted|bent|numb|black + after|since, ball|bat|stick|puck + $hit,
      collided|clashed + player|players, match|game|pitch|training|practice + down|hurt|injured,
      stubbed, winded + tackle|ball, ring + stuck, fishhook, nail + off|ripped,
      pencil|bead|bean|pea + nose|ear,
      squashed|jammed|pinched|rammed|swung|trampled|stomped|bumped|banged + $body|wall|against,
      fingernail|toenail, stuck + nose|ear, ribs, $limb + cant move|bend|straighten|use,
      lost + tooth|teeth, collision + players|pitch, $limb + purple|blue|black|bruised|puffed
    hint: >-
      $limb, $hit, playing, cant walk, $body, landed, sport, ball, door, heavy, dropped, swelling
  fracture:
    near: [injury, sprain, fall]
    sure: >-
      fracture|fractured|fx, broke|broken|break|snapped|shattered|cracked|busted + $bone, bone + sticking|poking|through|showing|out|exposed, dislocated|dislocation, $limb + deformed|bent|angle|crooked|shape|dangling,
      $limb + wrong way, $limb + popped|pop out, out of socket|joint|place, nof, heard crack|snap
    likely: >-
      broken, deformity, $limb + banana|wonky|misshapen|floppy|twisted|shorter|dent,
      kneecap|shoulder|elbow|hip|jaw + out|side|popped|slipped, bone, plaster cast,
      crunch|crack + heard|felt
  sprain:
    near: [injury, fracture]
    sure: sprain|sprained, twisted|rolled|turned|wrenched|strained|tweaked + ankle|knee|wrist|foot, pulled|torn|tore|strained + muscle|hamstring|ligament|tendon|calf|groin, acl, achilles, went over on ankle, $cant put|bear weight
    likely: strain, ligament, limping
  head-injury:
    near: [injury, fall]
    sure: >-
      $head + $hit|injury|injured|trauma|wound|split|gash, concussion|concussed,
      knocked out|unconscious, fell|landed|dropped on head, bump|lump|egg + $head, tbi, ko,
      ball|bat|brick|rock|stone|branch|bottle|door + head, cracked|split + head|skull + open,
      fluid|blood + ear|ears
    likely: $head + $blood|cut, dazed
  traffic:
    near: [injury]
    sure: >-
      mva|mvc|rta|rtc|mvi|tc, crash|crashed, collision|collided,
      $vehicle + accident|acc|smash|wreck|wrecked|overturned|rolled|flipped|skidded|swerved|ploughed|plowed|rammed|totalled|somersaulted|ditch|clipped|langgar,
      $vehicle $hit, $hit by|off $vehicle,
      $vehicle|drove|driven|ran|went into $vehicle|tree|wall|pole|ditch|barrier|lamppost|house|shop|back,
      $hit $vehicle, run|ran|knocked|mowed over|down, traffic, $road + accident, pedestrian|ped,
      rollover, pileup, pile up, head on, t boned|bone, tboned, rear ended, sideswiped, hit and run,
      prang, bingle, fender bender, came|come|fell|fallen|thrown|flew off|from $vehicle,
      off|left road, airbag|airbags, ejected, windscreen|windshield, handlebars,
      vs|versus|v + $vehicle, trapped|pinned|stuck + $vehicle, jackknifed, derailed|derailment,
      $vehicle + upside down, $vehicle + on roof|side, reversed|backed over|into,
      lost control + $vehicle,
      $vehicle + jam|jammed|bang|banged|knock|knocked|smashed|spun|aquaplaned|tipped|mounted|toppled|tumbled|plunged|crushed|veered|skid|slid,
      off $vehicle, wrapped + round|around + tree|pole,
      $hit + deer|roo|kangaroo|moose|tree|pole|barrier + driving|$vehicle|$road,
      two|three|multiple|several|multi|2|3 $vehicle, $hit + crossing, under $vehicle, doored,
      write|written off, smash|wreck|shunt|bump + $road, bad|big|nasty smash|wreck,
      knock|knocked|ran|run|mowed + $person|cyclist|child|pedestrian + down|over, wing mirror,
      $hit + pedestrian|cyclist
    likely: >-
      $vehicle + $hit|$road|tree|pole|fire, accident, wreck,
      cyclist|motorcyclist|biker|motorbike|motorcycle, overturned, guardrail,
      transport|transit|rail incident, whiplash,
      $vehicle + smoking|damaged|damage|wrecked|injured|hurt|trapped|hedge|fence|field|down|over,
      crossing + $vehicle, driving + $hit|lost|skidded|asleep, behind wheel,
      $road + $hit|lying + $vehicle, reversing|reversed, overtaking, brakes,
      tyre|tire + burst|blew|blowout, lamp post, central reservation, median, drunk|drink driver,
      hit + while + crossing|cycling|riding, riding + $fell|off|$hit
    hint: >-
      $vehicle, $road, driving, seatbelt, helmet, bonnet, bumper, passenger, wheel, speeding,
      steering, dashboard
  vehicle-in-water:
    near: [traffic, drowning]
    sure: >-
      $vehicle + in|into|under $water,
      $vehicle + sinking|submerged|sank|sunk|floating|floodwater|flood|flooded|swept|underwater,
      drove|driven + into|in $water, $vehicle + filling + water, $vehicle + off bridge|pier|jetty,
      in $vehicle + water coming|rising|filling, $vehicle + washed + off|away,
      $vehicle + off|down + ramp|slipway|quay|dock
