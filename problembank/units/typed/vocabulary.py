"""The unit symbols and names that students write, each with its spelling for `parse_unit`.

Pint's own list is too generous for prose: to it `at` is a pressure and `as` a time.
"""


def _table(text: str) -> dict[str, tuple[str, ...]]:
    """`a,b=x|y` gives the words a and b the meanings x and y; a word alone means itself."""
    rows = (entry.partition("=") for entry in text.split())
    return {
        word: tuple((meanings or word).split("|"))
        for words, _, meanings in rows
        for word in words.split(",")
    }


# A word with two meanings has them in different dimensions, the likelier first.
_PLAIN_SYMBOLS = _table("""
    m g s A K mol cd N Pa J W V S H T Wb Hz L eV Wh Ah VA bar cal lm lx Bq Gy Sv sr rad
    C=degC|coulomb F=degF|farad R=degR l=L Ω,ohm,ohms=ohm M=molar Å=angstrom t=tonne
    °C,degC,oC=degC °F,degF,oF=degF °K,degK,oK=K °R,degR,oR=degR °,deg=degree %,pct=percent
    ‰=permille ppm
    h,hr,hrs=hr min,mins=min sec,secs=s msec=ms d=day yr,yrs=year wk=week
    in,ins=inch ft yd mi=mile mil,thou=thou '=ft|arcminute "=inch|arcsecond arcmin arcsec
    lb,lbs=lb|lbf lbm,lb_m=lb lbf,lb_f=lbf kip,kips=kip oz slug kgf dyn kgs=kg cms=cm kms=km
    lbmol=lb*mol/g kgmol=kmol gmol=mol mols=mol
    psi,psia=psi ksi psf=lbf/ft^2 atm Torr=torr mmHg cmHg inHg mmH2O cmH2O
    inH2O
    Btu,Btus=Btu Btuh=Btu/hr kBtu MMBtu=megaBtu MBH=kBtu/hr hp erg TR=refrigeration_ton
    VDC,VAC=V pcf=lb/ft^3 Whr=Wh kWhr,kWhrs=kWh Nm=N*m As=A*s
    cc=cm^3 gal=gallon gpm=gallon/min cfm=ft^3/min cfs=ft^3/s lpm=L/min ha=hectare
    sqm=m^2 sqft=ft^2 sqin=inch^2 mph kph,kmh,kmph=km/hr mps=m/s fps=ft/s fpm=ft/min
    rpm rps=revolution/s rev,revs=revolution rads=rad
    P=poise cP St=stokes cSt G=gauss cm dm cg cL,cl=cL dL,dl=dL hPa daN mM=millimolar
    μM,uM=micromolar nM=nanomolar
""")
_PREFIXES = {"p": "p", "n": "n", "μ": "u", "u": "u", "m": "m", "k": "k", "M": "M"}
_PREFIXED = """
    m g s A K mol N Pa J W V S H T Wb Hz L l eV Wh Ah VA bar cal rad C F Ω ohm ohms Bq Gy Sv
"""
_LARGE = "J W Pa Hz eV Wh Ω ohm N Bq"

SYMBOLS = {
    prefix + symbol: (spelled + {"Ω": "ohm", "ohms": "ohm", "l": "L"}.get(symbol, symbol),)
    for prefixes, symbols in ((_PREFIXES, _PREFIXED), ({"G": "G", "T": "T"}, _LARGE))
    for prefix, spelled in prefixes.items()
    for symbol in symbols.split()
} | _PLAIN_SYMBOLS

# The prefix's case is otherwise taken as typed, but nobody means megametres by MM.
CAPITALS = {"MM": "mm", "MS": "ms", "MG": "mg", "Ml": "mL", "Nm": "N*m"}
# Nor millipascals by mpa, unless it is part of a viscosity.
ALONE = {"mpa": "MPa", "mhz": "MHz", "mev": "MeV"}

# What may be run together with no sign between, as in kJ/kgK.
RUN_TOGETHER = frozenset("""
    m cm mm km μm kg g s sec h hr min K C F R degC degF degK degR oC oF mol kmol N kN MN mN
    Pa kPa MPa mPa J kJ MJ W kW MW mW cal kcal Btu ft in lb lbf lbm L A mA V Ω ohm rad atm bar sr
""".split())  # fmt: skip  # noqa: SIM905

PREFIX_NAMES = ("pico", "nano", "micro", "milli", "centi", "deci", "hecto", "kilo", "mega", "giga")
# Lower case, singular, and with any space or hyphen taken out.
NAMES = _table("""
    meter,metre,mtr=meter gram,gramme=gram second ampere,amp=ampere mole newton pascal joule watt
    volt ohm siemens henry,henries=henry tesla weber hertz coulomb farad liter,litre,ltr=liter bar
    kelvin=K celsius,celcius,centigrade=degC rankine=degR
    fahrenheit,farenheit,fahrenheight,farenheight=degF
    calorie watthour=Wh electronvolt=eV radian degree revolution steradian percent
    minute hour day week year inch,inches=inch foot,feet=ft yard mile micron=um angstrom
    pound=lb|lbf poundmass=lb poundforce,poundsforce=lbf ounce slug tonne,metricton=tonne
    ton=ton|refrigeration_ton atmosphere torr gallon horsepower=hp britishthermalunit=Btu therm
    poise stokes,stoke=stokes molar kilohm=kohm megohm=Mohm knot acre hectare
    btu=Btu mmhg=mmHg cmhg=cmHg inhg=inHg
""")
