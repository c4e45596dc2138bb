title: "T é {x} #1 ~ a&b <i> ]]> a/b"
tags: ["é & <b>"]
given:
  x: 2 to 9 m step 1
statement: |
  S é {x} #1 ~ a&b <i> ]]>	end, {#1} {1:NUMERICAL:=5} "quoted", and $\frac{ {{ x }} }{2} < y$.

  $$z = \left\{ a \right\}$$

  3. third
  4. [fourth](https://example.com/?a=1&b=2 "named")

  | a | b |
  |---|--:|
  | 1 | {{ x }} |
solve:
  y: 3 * x
ask:
  y: {prompt: "P é {x} #1 ~ a&b <i> ]]>\tend {:SA:=x}", unit: m}
  pick:
    prompt: Pick one.
    right: "=R é {x} #1 ~ a&b <i> ]]>\tend\\"
    wrong:
      - {text: '=W $\frac{1}{2} \{a~b\}$ &', say: "F é {x} #1 ~ a&b <i> ]]>\tend\\"}
      - "%50% \\}"
mistakes:
  - say: "M é {x} #1 ~ a&b <i> ]]>\tend &"
    with: {y: 2 * x}
