import kettle

# tag::heat[]
var pot = initKettle()
pot.fill(litres = 1.0) # <1>
echo pot.boil() # <2>
# end::heat[]
