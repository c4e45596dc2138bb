students:
  "005":
    handed_in: 2099-01-02 09:00
  "003":
    parts:
      1b: 1.5
