package bio.burrow.pipeline;

import bio.burrow.align.pair.InsertModel;
import bio.burrow.index.work.Observer;

/** Warns, once, when a stretch of pairs does not fit the model that they are aligned with. */
final class InsertWatch {
  private static final int WINDOW_PAIRS = 2000;
  private static final double MIN_PROPER_SHARE = 0.7;

  private final InsertModel model;
  private final Observer observer;
  private Tally window = new Tally();
  private long readsBefore;
  private boolean warned;

  InsertWatch(InsertModel model, Observer observer) {
    this.model = model;
    this.observer = observer;
  }

  void add(Tally batch) {
    window.add(batch);
    if (warned || window.surePairs() < WINDOW_PAIRS) {
      return;
    }
    double drift = Math.abs(window.sureMeanInsert() - model.mean());
    if (window.sureProperShare() < MIN_PROPER_SHARE || drift > model.deviation()) {
      warned = true;
      observer.warn(
          "the pairs after number "
              + readsBefore / 2
              + " do not fit the insert size "
              + model.toOption()
              + "; if the files mix libraries, align each on its own");
    }
    readsBefore += window.reads();
    window = new Tally();
  }
}
