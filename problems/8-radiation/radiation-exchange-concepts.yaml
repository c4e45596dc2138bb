title: Thinking about view factors and grey surfaces
chapter: 8
tags: [radiation, view factor, enclosure, shield, concept]
difficulty: medium
statement: |
  These questions are about opaque, diffuse surfaces with nothing between them that absorbs or emits.
  They need little or no calculation.
ask:
  depends:
    prompt: On which of these does the view factor between two surfaces depend?
    right:
      - Their sizes and shapes.
      - Their spacing and orientation.
    wrong:
      - {text: Their absolute temperatures., say: 'These set how much leaves, not where it goes.'}
      - {text: Their emissivities., say: 'These enter the surface resistances, not the view.'}
    explain: A view factor is the share of what leaves one surface that strikes another. It is geometry.
  dome:
    prompt: A hemispherical dome covers a flat circular floor. What is the view factor from the dome to itself?
    right: One half.
    wrong:
      - {text: Zero., say: That is so for a flat or convex surface. The inside of a dome is concave.}
      - {text: One quarter., say: Compare the area of a hemisphere with that of its base.}
      - {text: One., say: That is the view factor from the floor to the dome.}
    explain: >-
      The floor sees only the dome, which has twice its area. By reciprocity, half of the dome's view
      is of the floor, and the other half is of itself.
  grey:
    prompt: What makes a surface grey?
    right: Its emissivity is the same at every wavelength.
    wrong:
      - {text: Its emissivity is the same in every direction., say: That makes it diffuse.}
      - {text: It absorbs exactly half of what falls on it., say: A grey surface may absorb any share.}
      - {text: It emits equal power at every wavelength., say: Not even a black surface does that.}
    explain: It emits a fixed share of the black-body spectrum, and absorbs that same share of any spectrum.
  black:
    prompt: Which statements about a black surface are true?
    right:
      - Its surface resistance is zero.
      - Its radiosity equals its emissive power.
    wrong:
      - text: Its net heat rate is always zero.
        say: It absorbs all that arrives, but what it emits depends on its own temperature.
      - text: Its view factor to any surface is one.
        say: View factors do not depend on the finish.
    explain: It reflects nothing, so all that leaves it is its own emission.
  reradiating:
    prompt: >-
      One wall of an oven is perfectly insulated, and convection is negligible. It is repainted with a
      grey paint of lower emissivity. What happens to its temperature?
    right: It stays the same.
    wrong:
      - {text: 'It rises, as it emits less.', say: Think what the paint does to absorption too.}
      - {text: 'It falls, as it absorbs less.', say: Think what the paint does to emission too.}
    explain: No net heat crosses its surface resistance, so the size of that resistance cannot matter.
  shields:
    prompt: >-
      Three thin shields are placed between two large parallel plates held at fixed temperatures. Every
      surface has the same emissivity. What share of the original heat flux remains?
    right: One quarter.
    wrong:
      - {text: One third., say: 'Draw the network, and count its resistances.'}
      - {text: One sixth., say: The plates have resistances of their own too.}
      - {text: One eighth., say: Resistances in series add. They do not multiply.}
    explain: There are now four equal gaps in series where there was one.
  surroundings:
    prompt: A small body sits in a very large room. Why does the emissivity of the walls not matter?
    right: Their area is so large that their surface resistance is negligible.
    wrong:
      - text: Their distance is so great that no radiation from the body arrives.
        say: All that leaves the body reaches the walls.
      - text: Their temperature is so low that their own emission is negligible.
        say: The result holds even when the walls are hotter than the body.
    explain: The surface resistance $(1 - \varepsilon)/(\varepsilon A)$ vanishes as the area grows.
hints:
  - For a view factor, start from the surface that sees only one other, and use reciprocity.
  - For the rest, draw the network and ask which resistances carry any heat.
