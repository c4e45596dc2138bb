# Your own rulings. They hold in every run of `problembank grade`, and on the server.
# To use an example, copy it below without the # signs.
#
# drop: [2b]                        # parts, or whole problems, that count for nobody
# students:
#   007:
#     extension: 2027-02-03 17:00   # this student's own due time
#     handed_in: 2027-02-02 09:30   # when the work arrived, for a file with no time
#     comment: A good recovery in problem 2.
#     counts: 007-second.txt        # the hand-in that counts, as the report names it
#     parts:
#       1a: {score: 1, comment: Your working shows the unit.}
#   008:
#     score: 7.5                    # the final total, with no late penalty
# files:
#   answers.txt: 007                # whose an unread file is
# dismiss: [photo.jpg]              # files to leave out

format: 1
