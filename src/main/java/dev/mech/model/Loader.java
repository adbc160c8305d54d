package dev.mech.model;

import dev.mech.syntax.Clause;
import dev.mech.syntax.Parser;
import dev.mech.syntax.Source;
import java.util.Map;

/** Turns text into a bound design. Used files are read once, so trying many variants of a text is cheap. */
public final class Loader {
    private final Vocabulary vocabulary;
    private final Imports imports;
    private final Map<String, Clause.Property> projectDefaults;

    public Loader(Vocabulary vocabulary, SourceFiles files, Map<String, Clause.Property> projectDefaults) {
        this.vocabulary = vocabulary;
        this.imports = new Imports(vocabulary.keywords(), files);
        this.projectDefaults = projectDefaults;
    }

    public Design load(Source source) {
        return Binder.bind(Parser.parse(source, vocabulary.keywords()), vocabulary, imports, projectDefaults);
    }
}
