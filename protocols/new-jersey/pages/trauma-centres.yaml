id: trauma-centres
title: Trauma centres
intro: The list that goes with the air-medical card, dated July 2012. Check it locally, as names and status change.
rows:
  - { id: atlantic-city, term: Atlantic City, text: Atlantic City Trauma }
  - { id: camden, term: Camden, text: Cooper }
  - { id: hackensack, term: Hackensack, text: Hackensack Trauma }
  - { id: jersey-city, term: Jersey City, text: Jersey City Trauma }
  - { id: morristown, term: Morristown, text: Morristown Memorial }
  - { id: neptune, term: Neptune, text: Jersey Shore }
  - { id: new-brunswick, term: New Brunswick, text: RWJ }
  - { id: newark, term: Newark, text: UMDNJ }
  - { id: paterson, term: Paterson, text: St. Joseph's }
  - { id: trenton, term: Trenton, text: Capital Health }
