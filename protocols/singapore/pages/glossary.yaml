id: glossary
title: Glossary
rows:
  - { id: abrasion, term: Abrasion, text: A graze }
  - { id: anaphylaxis, term: Anaphylaxis, text: An allergic reaction that comes fast and can kill }
  - { id: aneurysm, term: Aneurysm, text: A bulge in an artery }
  - { id: angina, term: Angina, text: 'Chest pain that comes and goes, and eases with rest' }
  - { id: apnoea, term: Apnoea, text: Absence of breathing }
  - { id: asphyxia, term: Asphyxia, text: Suffocation }
  - { id: avulsion, term: Avulsion, text: 'Tissue torn away, leaving a flap' }
  - { id: bradycardia, term: Bradycardia, text: A slow heartbeat }
  - { id: cardiac, term: Cardiac, text: Of the heart }
  - { id: cerebral, term: Cerebral, text: Of the brain }
  - { id: combative, term: Combative, text: 'Struggling, or ready to fight' }
  - { id: contusion, term: Contusion, text: A bruise under unbroken skin }
  - { id: cyanosis, term: Cyanosis, text: Skin turned blue or purple by lack of oxygen }
  - { id: desaturation, term: Desaturation, text: A fall in the blood's oxygen }
  - { id: diaphoretic, term: Diaphoretic, text: 'Cold, clammy and sweating heavily' }
  - { id: embolism, term: Embolism, text: A clot blocking a blood vessel }
  - { id: epilepsy, term: Epilepsy, text: A condition that causes fits }
  - { id: epistaxis, term: Epistaxis, text: A nosebleed }
  - { id: febrile, term: Febrile, text: Feverish }
  - { id: femur, term: Femur, text: The thigh bone }
  - id: fluid-overload
    term: Fluid overload
    text: Fluid in the lungs, which causes breathlessness
  - { id: gestation, term: Gestation, text: 'How many weeks a pregnancy has run, up to 42' }
  - { id: haematoma, term: Haematoma, text: A swelling of pooled blood }
  - { id: haemorrhage, term: Haemorrhage, text: Heavy bleeding }
  - { id: hyperglycaemia, term: Hyperglycaemia, text: Too much sugar in the blood }
  - { id: hypertension, term: Hypertension, text: High blood pressure }
  - { id: hypoglycaemia, term: Hypoglycaemia, text: Too little sugar in the blood }
  - { id: hypotension, term: Hypotension, text: Low blood pressure }
  - { id: meningitis, term: Meningitis, text: Inflamed membranes around the brain }
  - { id: oedema, term: Oedema, text: Too much fluid in the tissues }
  - { id: palpitation, term: Palpitation, text: 'A fast, pounding or fluttering heartbeat' }
  - { id: pneumonia, term: Pneumonia, text: 'Inflamed lungs, with fever, cough and breathlessness' }
  - { id: spotting, term: Spotting, text: Vaginal bleeding lighter than a period }
  - { id: status-epilepticus, term: Status epilepticus, text: A fit that does not stop }
  - { id: stoma, term: Stoma, text: 'A lasting surgical opening, in the neck or the bowel' }
  - { id: syncope, term: Syncope, text: A faint }
  - { id: tachycardia, term: Tachycardia, text: A fast heartbeat }
  - { id: tracheostomy, term: Tracheostomy, text: A surgical opening into the windpipe }
  - { id: vertigo, term: Vertigo, text: A feeling that everything is spinning }
