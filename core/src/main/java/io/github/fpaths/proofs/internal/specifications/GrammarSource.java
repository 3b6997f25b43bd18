package io.github.fpaths.proofs.internal.specifications;

import io.github.fpaths.checker.certificate.Certificate.Part;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import org.jspecify.annotations.Nullable;

/**
 * A grammar of a class, with the part of a certificate from which the checker makes it.
 *
 * @param transcript the rule, if the class needs one
 */
public record GrammarSource(Part part, CheckedGrammar grammar, @Nullable Transcript transcript) {}
