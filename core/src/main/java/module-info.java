/** F-paths and the families in bijection with them. Only the exported packages are for users. */
module io.github.fpaths {
  requires com.fasterxml.jackson.databind;
  requires commons.math3;
  requires it.unimi.dsi.fastutil.core;
  requires java.desktop;
  // PDFBox needs its logging, but as an automatic module cannot ask for it.
  requires org.apache.commons.logging;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.core;
  requires org.apache.commons.text;
  requires org.apache.fontbox;
  requires org.apache.pdfbox;
  requires org.apache.pdfbox.io;
  requires rings;
  requires transitive org.jspecify;

  exports io.github.fpaths;
  exports io.github.fpaths.avoidance;
  exports io.github.fpaths.classes;
  exports io.github.fpaths.counting;
  exports io.github.fpaths.discovery;
  exports io.github.fpaths.enumeration;
  exports io.github.fpaths.families;
  exports io.github.fpaths.figures;
  exports io.github.fpaths.formulas;
  exports io.github.fpaths.patterns;
  exports io.github.fpaths.proofs;
  exports io.github.fpaths.report;
  exports io.github.fpaths.rules;
  exports io.github.fpaths.sampling;
  exports io.github.fpaths.specifications;
  exports io.github.fpaths.statistics;
  exports io.github.fpaths.values;
  exports io.github.fpaths.verify;

  uses io.github.fpaths.classes.internal.ways.LongCounts.Prover;
  uses io.github.fpaths.engine.planning.LargeSamples;
  uses io.github.fpaths.engine.planning.Shortcut.Provider;

  provides io.github.fpaths.classes.internal.ways.LongCounts.Prover with
      io.github.fpaths.proofs.internal.series.RecurrenceCount.Provider;
  provides io.github.fpaths.engine.planning.LargeSamples with
      io.github.fpaths.rules.internal.samples.GrammarSamples;
  provides io.github.fpaths.engine.planning.Shortcut.Provider with
      io.github.fpaths.proofs.internal.series.RecurrenceCount.Provider;

  opens io.github.fpaths.checker.certificate to
      com.fasterxml.jackson.databind;
}
