id: choking
title: Choking
byAge: { adult: choking-adult, child: choking-child, infant: choking-infant }
