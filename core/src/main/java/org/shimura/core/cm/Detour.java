package org.shimura.core.cm;

import java.util.Optional;
import org.shimura.math.lifting.Context;

/** Tells whether the CM points of a curve are to be found on another, and moved afterwards. */
public interface Detour {
    /** For Shimura's model in a coordinate with small constants. */
    Detour NONE = (context, analytic) -> Optional.empty();

    /** Takes whether the job is one for the analytic method, which knows only Shimura's model. */
    Optional<Covering> covering(Context context, boolean analytic);
}
