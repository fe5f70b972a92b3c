package dev.sito.internal.bsl.value;

/** Where a value is kept. An argument is one too, because the called method may assign to it. */
public class Variable {
    private Object value;

    public Variable(Object value) {
        this.value = value;
    }

    public Object get() {
        return value;
    }

    public void set(Object changed) {
        value = changed;
    }
}
