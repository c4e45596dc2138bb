title: Choosing a type of heat exchanger
chapter: 7
tags: [heat exchanger, double pipe, shell and tube, plate exchanger, cross flow, concept]
difficulty: easy
statement: |
  Four common types of exchanger are the double pipe, the shell and tube, the gasketed plate pack and
  the finned cross-flow core. These questions are about what each is good for, and why.
ask:
  dairy:
    prompt: >-
      A dairy needs a compact exchanger for two liquids at low pressure. Every wetted surface must be
      easy to expose for cleaning. Which type suits best?
    right: A gasketed plate pack.
    wrong:
      - {text: A welded double pipe., say: 'It has little area for its size, and a closed annulus.'}
      - {text: A fixed shell and tube., say: The outsides of its tubes are hard to reach.}
      - {text: A finned cross-flow core., say: Fins pay when one of the streams is a gas.}
    explain: >-
      Thin corrugated plates give a large area and high coefficients in a small space, and the pack
      unbolts. Its gaskets limit the pressure and temperature.
  refinery:
    prompt: A refinery must pass a very large duty between two hot liquids at high pressure. Which type suits best?
    right: A shell-and-tube unit.
    wrong:
      - {text: A single double pipe., say: 'It holds pressure well, but offers little area.'}
      - {text: A gasketed plate pack., say: Think of what heat and pressure do to gaskets.}
      - {text: A finned cross-flow core., say: Fins pay when one of the streams is a gas.}
    explain: Tubes and a cylindrical shell hold pressure well, and a bundle can have thousands of tubes.
  fins:
    prompt: In a vehicle's radiator, why are the fins on the air side?
    right: The air side has much the lower convection coefficient.
    wrong:
      - text: The air side has much the lower temperature.
        say: The fins would be on the air side even if the air were the hot stream.
      - text: The air side has much the smaller thermal resistance.
        say: Shrinking the smallest of several resistances in series gains little.
      - text: The air side has much the lower pressure.
        say: Pressure decides how strong a wall must be, not how much area it needs.
    explain: The largest resistance controls $UA$. Extra area makes up for the air's poor coefficient.
  baffles:
    prompt: What do the baffles in a shell-and-tube exchanger do?
    right:
      - They steer the shell fluid across the tubes.
      - They support the tubes against sagging and vibration.
    wrong:
      - text: They lower the pressure drop of the shell fluid.
        say: A longer, winding path costs more pressure.
      - text: They keep the two fluids from mixing with each other.
        say: The tube walls and tube sheets do that.
    explain: Cross flow raises the shell-side coefficient, at the price of a greater pressure drop.
  unmixed:
    prompt: In a cross-flow exchanger, what does it mean that a stream is unmixed?
    right: It is held in separate channels, so its temperature varies across the flow.
    wrong:
      - text: It is kept apart from the other stream, so the two fluids never touch.
        say: That is true of mixed streams as well.
      - text: It is moving in laminar flow, so no eddies form inside its channels.
        say: An unmixed stream may well be turbulent within each channel.
      - text: It is a single pure substance, so its specific heat is the same throughout.
        say: The word describes the passages, not the fluid.
    explain: Fins or tubes stop sideways motion, so the channels leave at different temperatures.
  dirty:
    prompt: One stream in a shell-and-tube exchanger fouls badly. Where does it usually go, and why?
    right: In the tubes, because their bores are easy to brush out.
    wrong:
      - text: In the shell, because deposits do no harm on that side.
        say: A deposit on either side is in series with the wall.
      - text: In the shell, because slow flow keeps the surfaces clean.
        say: Slow corners are where deposits settle.
      - text: In the tubes, because deposits there add to the area.
        say: A deposit narrows the bore and adds resistance.
    explain: Straight tubes can be cleaned from their ends, and their steady speed slows deposits.
hints:
  - For each type, think about its area for its size, the pressure it can hold and how it comes apart.
