package bio.burrow.align.longread;

import bio.burrow.dp.BandTask;
import bio.burrow.dp.Cigar;

/** A path over some bases of a read and of the reference, which grows at one end. */
final class Stretch {
  final Cigar cigar = new Cigar();
  int queryBases;
  int targetBases;
  int score;

  /** Adds the path of a solved task. */
  void add(BandTask task) {
    cigar.addAll(task.cigar);
    queryBases += task.queryEnd;
    targetBases += task.targetEnd - task.targetStart;
    score += task.score;
  }
}
