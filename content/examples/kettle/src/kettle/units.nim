## Temperatures that cannot be mistaken for litres.
##
## .. importdoc:: ../kettle.nim

type Celsius* = distinct float
  ## Degrees, as in [Kettle.heat].

const
  roomTemperature* = Celsius(20) ## Where all tea ends up.
  boilingPoint* = Celsius(100)   ## At sea level. Mountaineers get worse tea.

template comparison(operator: untyped) =
  func operator*(a, b: Celsius): bool {.borrow.}
    ## Compares two temperatures.

comparison `<`
comparison `==`

func `$`*(heat: Celsius): string =
  ## Whole degrees, with the unit.
  runnableExamples:
    assert $boilingPoint == "100 °C"
  $heat.int & " °C"
