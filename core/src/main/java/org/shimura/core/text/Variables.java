package org.shimura.core.text;

/** Tells the parser which tokens name a variable. */
interface Variables {
    /** Tells whether a name starts at this token, be it known or not. */
    boolean startsAt(Lexer lexer);

    /** Consumes the name that starts here and returns its index, or returns -1 if it is no variable. */
    int read(Lexer lexer);

    /** Says what may start a factor, for a message. */
    String expected();

    /**
     * Variables that are fixed beforehand.
     *
     * @param letters one lower-case letter each; the text may use either case
     */
    record Letters(String letters) implements Variables {
        /** The sign of a square root counts as a name, so that it may follow a coefficient. */
        @Override
        public boolean startsAt(Lexer lexer) {
            int c = lexer.symbol();
            return lexer.kind() == Lexer.Kind.LETTER || c == '\u221a' || (c == '\\' && lexer.peek(0) == 's');
        }

        @Override
        public int read(Lexer lexer) {
            int index = letters.indexOf(Character.toLowerCase(lexer.symbol()));
            if (index >= 0) {
                lexer.next();
            }
            return index;
        }

        @Override
        public String expected() {
            return letters.isEmpty() ? "a number" : "a number, '(' or " + String.join(" or ", letters.split(""));
        }
    }
}
