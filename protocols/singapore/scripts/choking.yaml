id: choking
title: Choking
byAge: { adult: choking-over-one, child: choking-over-one, infant: choking-infant }
