## Leaves, and what hot water makes of them.
##
## .. importdoc:: ../kettle.nim, units.nim
##
## | Leaf    | Water  | Forgives             |
## | ------- | ------ | -------------------- |
## | [green] | 80 °C  | nothing              |
## | [black] | 100 °C | a short phone call   |
## | [mint]  | 100 °C | being left overnight |
##
## For the water, see [boil].

import units

type
  Leaf* = enum
    ## What goes into the cup.
    green, ## Grassy, and bitter if it is scalded.
    black, ## For mornings.
    mint   ## Not tea at all, but welcome.

  Taste* = enum
    ## The verdict of [steep].
    weak, fine, bitter

  Cup* = object
    ## A drink that is ready.
    leaf*: Leaf
    taste*: Taste ## Milk does not change it.

func idealHeat*(leaf: Leaf): Celsius =
  ## The water that a leaf likes best.
  runnableExamples:
    import units
    assert green.idealHeat < boilingPoint
  if leaf == green: Celsius(80) else: boilingPoint

func steep*(leaf: Leaf; water: Celsius; minutes: Natural): Cup =
  ## Leaves the leaves in the water. Too cool or too brief is [weak], and too
  ## hot or too long is [bitter].
  runnableExamples:
    import units
    assert steep(green, boilingPoint, 2).taste == bitter
    assert steep(mint, boilingPoint, 600).taste == fine
  result = Cup(leaf: leaf, taste: fine)
  if minutes < 2 or water.float < leaf.idealHeat.float - 10:
    result.taste = weak
  elif leaf.idealHeat < water or (minutes > 5 and leaf != mint):
    result.taste = bitter

func `$`*(cup: Cup): string =
  ## Describes the cup, without tact.
  "a " & $cup.taste & " cup of " & $cup.leaf & " tea"
