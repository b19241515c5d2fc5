package org.shimura.contract;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;

/** A property with a fixed seed. Its argument seeds {@link Samples}, so there is nothing to shrink. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Property(seed = "1728", tries = 60, shrinking = ShrinkingMode.OFF)
@AddLifecycleHook(SkipUnavailable.class)
@interface Seeded {}
