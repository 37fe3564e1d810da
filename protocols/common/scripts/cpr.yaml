id: cpr
title: CPR
byAge: { adult: cpr-adult, child: cpr-child, infant: cpr-infant }
