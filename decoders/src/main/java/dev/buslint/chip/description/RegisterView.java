package dev.buslint.chip.description;

/** The registers of a device, to read. */
public interface RegisterView {
    long UNKNOWN = -1;

    /** The bits, shifted down, with don't-care bits as 0; {@link #UNKNOWN} unless all that are stored are known. */
    long get(Bits bits);

    default long get(Register register) {
        return get(new Bits(register, null));
    }
}
