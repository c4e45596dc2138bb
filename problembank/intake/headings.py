"""What a column's header, or the word before a colon, says that its value is."""

import re
import unicodedata
from enum import Enum, auto
from functools import lru_cache


class Role(Enum):
    ID = auto()
    STUDENT = auto()  # An id or a name: the heading does not say which.
    USERNAME = auto()
    EMAIL = auto()
    NAME = auto()
    FIRST_NAME = auto()
    LAST_NAME = auto()
    SECTION = auto()
    ENROLMENT = auto()  # Student, teacher, observer.
    ASSIGNMENT = auto()
    CODE = auto()
    VERSION = auto()
    TIME = auto()
    PROBLEM = auto()
    PART = auto()
    ANSWER = auto()
    UNIT = auto()
    ASIDE = auto()  # Known to be no answer: a date, a course, working.


WHO = frozenset(
    {Role.ID, Role.STUDENT, Role.USERNAME, Role.EMAIL, Role.NAME, Role.FIRST_NAME, Role.LAST_NAME}
)

# Matched against a whole heading, in lower case with no accents, spaces or punctuation.
_SPELLINGS = {
    Role.ID: r"(student|stu|user|sis|sisuser|university|campus|school|person|learner|candidate"
    r"|matric|matriculation|registration|roll|orgdefined|banner|empl)(id|idnumber|number|no|nr|num)"
    r"|id(number|no|nummer)?|[su]id|uin|identifier|matrikel(nummer|nr)|matricul[ae]|matricola"
    r"|numero(d|de)?(id|etudiant|identification|identificacao)|studentnummer|学号|学籍番号|학번",
    Role.STUDENT: r"students?|learner|etudiant|estudiante|alumno|aluno|studente",
    Role.USERNAME: r"user(name)?|(sis)?login(id|name)?|netid|anmeldename|benutzername"
    r"|nomdutilisateur|nombredeusuario|gebruikersnaam",
    Role.EMAIL: r"(student|school|university|campus)?e?mail(address|adresse|adres|id)?"
    r"|(adressede)?courriel|adressee?mail|(direccionde)?correo(electronico)?|(endereco(de)?"
    r"|indirizzo)email",
    Role.NAME: r"(student|full|display|sortable)?s?(full)?name|(firstandlast|lastfirst)name"
    r"|nomcomplet|nombrecompleto|nomecompleto|vollstandigername|naam|姓名|氏名|이름",
    Role.FIRST_NAME: r"(student)?(first|given|fore)(names?)?|vorname|prenom|nombre|nome|voornaam",
    Role.LAST_NAME: r"(student)?(last|family|sur)(name)?|nachname|nom(defamille)?|apellidos?"
    r"|sobrenome|cognome|achternaam",
    Role.SECTION: r"(course|class|lab)?sections?(number|no|id|name)?|groups?|class|gruppen?"
    r"|groupes?|grupos?|seccion|abschnitt",
    Role.ENROLMENT: r"roles?|rollen?",
    Role.ASSIGNMENT: r"assignment(title|name)?|homework|quiz|worksheet",
    Role.CODE: r"(sheet|worksheet|assignment|student|personal)?code",
    Role.VERSION: r"(quiz|test|exam|sheet)?version(letter)?",
    Role.TIME: r"timestamp|completiontime|submitted(at|on)?|(date|time)submitted|submission(time"
    r"|date)|zeitstempel|horodateur|marcatemporal|carimbodedatahora|tijdstempel"
    r"|fertigstellungszeit|heuredefin|horadefinalizacion",
    Role.PROBLEM: r"(problem|question|exercise|task)(number|no)?|q|no|number",
    Role.PART: r"parts?|label|item|field|key",
    Role.ANSWER: r"(my|final|numeric|numerical)?(answers?|ans|values?|results?|response)|magnitude",
    Role.UNIT: r"units?",
    Role.ASIDE: r"date|due(date)?|time|starttime|lastmodifiedtime|course|instructor|teacher"
    r"|professor|ta|term|semester|title|subject|notes?|comments?|remarks?|work(ing)?|prompt"
    r"|description|points|marks|score|totalpoints|format|phone|page",
}
_PATTERNS = {role: re.compile(spelling) for role, spelling in _SPELLINGS.items()}
# A form asks "What is your student ID? (7 digits)", and numbers a repeated header: "Name2".
_QUESTION = re.compile(r"^(please)?(what(is|s)|enter|type)?(your|the)|(on|from)(your|the)\w+$")
_ASIDE = re.compile(r"\(.*\)|\[.*\]")
_PLAIN_LETTERS = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "ı": "i", "æ": "ae", "œ": "oe"})


def words(text: str) -> list[str]:
    """The words of a text, without case, accents or punctuation."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text).casefold().translate(_PLAIN_LETTERS)
        text = "".join(char for char in letters if not unicodedata.combining(char))
    return re.findall(r"[^\W_]+", unicodedata.normalize("NFC", text).lower())


def squeezed(text: str) -> str:
    return "".join(words(text))


@lru_cache(maxsize=4096)
def role_of(heading: str) -> Role | None:
    if len(heading) > 100:
        return None
    key = _QUESTION.sub("", squeezed(_ASIDE.sub("", heading.replace("#", " no"))))
    if key in ("name1", "name2", "email1", "email2", "id1", "id2"):
        key = key[:-1]
    return next((role for role, pattern in _PATTERNS.items() if pattern.fullmatch(key)), None)
