package dev.dragoman.seeds;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Runs a jqwik property once for each of the {@link Seeds}. */
@Retention(RetentionPolicy.RUNTIME)
@AddLifecycleHook(Seeded.Hook.class)
public @interface Seeded {
  /** Stops at the first seed that fails. */
  final class Hook implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(
        PropertyLifecycleContext context, PropertyExecutor property) {
      PropertyExecutionResult result = null;
      for (long seed : Seeds.all()) {
        context.attributes().setSeed(Long.toString(seed));
        result = property.execute();
        if (result.status() != PropertyExecutionResult.Status.SUCCESSFUL) {
          System.out.println(context.label() + " fails with " + Seeds.describe(seed));
          break;
        }
      }
      return result;
    }
  }
}
