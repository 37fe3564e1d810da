# Said to the caller on several of the cards for illness.
leave-if-in-danger: '*Your safety comes first.* If you feel in danger, get away, and take the phone.'
do-not-go-near: '*Do not go near {him}.* Wait somewhere safe.'
keep-nearby: Try to keep {him} *from leaving*, but only if that is *safe* for you.
neck-straight: If {he} is lying down, take away any *pillows*, so that the neck stays *straight*.
watch-chest-closely: '*Watch {his} breathing.* Tell me at once if it slows or gets harder, or if {he} stops responding.'

# For the call-taker.
police-if-needed: Decide whether the *police* should go too.
several-ill: Several people ill in one place may mean *carbon monoxide* or other fumes.
