## Boils water and brews tea, in simulation.
##
## .. importdoc:: kettle/tea.nim, kettle/units.nim
##
## Make a [Kettle], [fill] it, [boil] it, and [brew] one of the leaves of
## [module kettle/tea]. Nothing here gets any faster if you watch it.
runnableExamples:
  var pot = initKettle()
  pot.fill(0.5)
  pot.boil(upTo = green.idealHeat)
  assert $pot.brew(green, minutes = 2) == "a fine cup of green tea"
##
## Safety
## ======
##
## .. Warning:: A kettle that is heated while empty raises [DryError].
##    Ask [isEmpty] first.

import std/math
import kettle/[tea, units]

export tea, units

type
  Kettle* = object
    ## An electric kettle. Make one with [initKettle].
    litres*: float ## The water in it: at most **two**, see [fill].
    heat*: Celsius ## How warm that water is. [boil] raises it.
    watts: int

  DryError* = object of CatchableError
    ## There was too little water for the job.

const
  capacity* = 2.0 ## The litres that fit below the *max* line.
  cupSize* = 0.25 ## The litres that [brew] pours.
  joulesPerLitreAndDegree = 4186.0

func initKettle*(watts: Positive = 2000): Kettle =
  ## An empty kettle at [roomTemperature].
  Kettle(heat: roomTemperature, watts: watts)

func isEmpty*(kettle: Kettle): bool =
  ## Whether there is no water at all.
  kettle.litres == 0

func fill*(kettle: var Kettle; litres: float) =
  ## Adds tap water, which cools what is there. Whatever exceeds [capacity]
  ## goes down the sink.
  runnableExamples:
    var pot = initKettle()
    pot.fill(5.0)
    assert pot.litres == capacity
  let added = min(litres, capacity - kettle.litres)
  if added <= 0: return
  let warmth = kettle.litres * kettle.heat.float + added * roomTemperature.float
  kettle.litres += added
  kettle.heat = Celsius(warmth / kettle.litres)

func fill*(kettle: var Kettle; cups: Positive) =
  ## Adds just enough for so many cups, which saves time and power.
  ## For any other amount there is [fill(Kettle, float)].
  kettle.fill(cups.float * cupSize)

func boil*(kettle: var Kettle; upTo = boilingPoint): int {.discardable.} =
  ## Heats the water, and returns the seconds that it took.
  ## Delicate leaves want less than a boil: see [idealHeat].
  runnableExamples:
    var pot = initKettle(watts = 3000)
    pot.fill(cups = 1)
    assert pot.boil() == 28
  if kettle.isEmpty:
    raise newException(DryError, "the kettle is empty")
  let degrees = max(min(upTo.float, boilingPoint.float) - kettle.heat.float, 0)
  kettle.heat = Celsius(kettle.heat.float + degrees)
  ceil(kettle.litres * degrees * joulesPerLitreAndDegree / kettle.watts.float).int

func brew*(kettle: var Kettle; leaf: Leaf; minutes = 3): Cup =
  ## Pours one cup over the leaves and lets it [steep].
  if kettle.litres < cupSize:
    raise newException(DryError, "less than a cup is left")
  kettle.litres -= cupSize
  steep(leaf, kettle.heat, minutes)

iterator round*(kettle: var Kettle; leaf: Leaf): Cup =
  ## Brews a cup for everyone, for as long as [Kettle.litres] lasts.
  runnableExamples:
    var pot = initKettle()
    pot.fill(cups = 3)
    pot.boil()
    var guests = 0
    for cup in pot.round(black): inc guests
    assert guests == 3
  while kettle.litres >= cupSize:
    yield kettle.brew(leaf)

func watch*(kettle: Kettle) {.deprecated: "it never boils; call `boil`".} =
  ## Looks at the kettle.
  discard

when defined(stovetop):
  proc whistle*(kettle: Kettle) =
    ## Tells the whole house that the water has reached [boilingPoint].
    if not (kettle.heat < boilingPoint): echo "Fweeee!"
