package io.windlife.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/**
 * Starts Felix with some bundles, and ends: the least that a command on this framework can take.
 */
public final class BareFelix {
  private BareFelix() {}

  /** The arguments are a folder for Felix, and the bundles' files. */
  public static void main(String[] arguments) throws BundleException {
    Framework framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    arguments[0],
                    Constants.FRAMEWORK_STORAGE_CLEAN,
                    Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT));
    framework.start();
    List<Bundle> bundles = new ArrayList<>();
    for (int i = 1; i < arguments.length; i++) {
      bundles.add(
          framework.getBundleContext().installBundle("reference:" + Path.of(arguments[i]).toUri()));
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
    System.exit(0);
  }
}
