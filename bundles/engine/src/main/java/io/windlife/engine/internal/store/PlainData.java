package io.windlife.engine.internal.store;

import io.windlife.api.RunContext;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Turns a record into bytes and back, to the bit. Its declared types say what is read, so the bytes
 * name no class. They hold no version either: whoever keeps them must know that the code is the
 * same. See {@link RunContext#reuse} for what a record may hold.
 */
public final class PlainData {
  /** What may stand where {@code Object} is declared, as in a table's cell. */
  private static final List<Class<?>> CELLS =
      List.of(String.class, Double.class, Long.class, Integer.class, Boolean.class);

  private PlainData() {}

  public static byte[] write(Record value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(value, value.getClass(), new DataOutputStream(bytes));
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot store a " + value.getClass().getName(), e);
    }
    return bytes.toByteArray();
  }

  /** Empty if the bytes are no such record. */
  public static <T extends Record> Optional<T> read(byte[] bytes, Class<T> type) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      return Optional.of(type.cast(read(type, in))).filter(unused -> !in.hasRemaining());
    } catch (ReflectiveOperationException
        | BufferUnderflowException
        | IndexOutOfBoundsException e) {
      return Optional.empty();
    }
  }

  private static void write(Object value, Type type, DataOutputStream out)
      throws IOException, ReflectiveOperationException {
    Class<?> declared = raw(type);
    if (declared == Object.class) {
      if (!CELLS.contains(value.getClass())) {
        throw new IllegalArgumentException(value.getClass().getName() + " is not plain data");
      }
      out.writeInt(CELLS.indexOf(value.getClass()));
    }
    if (value instanceof Double number) {
      out.writeDouble(number);
    } else if (value instanceof Long || value instanceof Integer) {
      out.writeLong(((Number) value).longValue());
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value instanceof String text) {
      out.writeInt(text.length());
      out.writeChars(text);
    } else if (value instanceof Enum<?> constant) {
      out.writeInt(List.of(declared.getEnumConstants()).indexOf(constant));
    } else if (value instanceof double[] numbers) {
      ByteBuffer block =
          ByteBuffer.allocate(Integer.BYTES + numbers.length * Double.BYTES).putInt(numbers.length);
      block.asDoubleBuffer().put(numbers);
      out.write(block.array());
    } else if (value instanceof int[] numbers) {
      ByteBuffer block =
          ByteBuffer.allocate(Integer.BYTES + numbers.length * Integer.BYTES)
              .putInt(numbers.length);
      block.asIntBuffer().put(numbers);
      out.write(block.array());
    } else if (value instanceof OptionalDouble number) {
      write(number.stream().toArray(), double[].class, out);
    } else if (value instanceof Optional<?> optional) {
      write(optional.stream().toList(), type, out);
    } else if (value instanceof List<?> list) {
      out.writeInt(list.size());
      for (Object item : list) {
        write(item, argument(type, 0), out);
      }
    } else if (value instanceof Map<?, ?> map) {
      out.writeInt(map.size());
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(entry.getKey(), argument(type, 0), out);
        write(entry.getValue(), argument(type, 1), out);
      }
    } else if (declared.isRecord()) {
      for (RecordComponent part : declared.getRecordComponents()) {
        Method accessor = part.getAccessor();
        accessor.setAccessible(true);
        write(accessor.invoke(value), part.getGenericType(), out);
      }
    } else {
      throw new IllegalArgumentException(type.getTypeName() + " is not plain data");
    }
  }

  private static Object read(Type type, ByteBuffer in) throws ReflectiveOperationException {
    Class<?> declared = raw(type);
    if (declared == Object.class) {
      return read(CELLS.get(in.getInt()), in);
    } else if (declared == Double.class) {
      return in.getDouble();
    } else if (declared == Long.class) {
      return in.getLong();
    } else if (declared == Integer.class) {
      return (int) in.getLong();
    } else if (declared == Boolean.class) {
      return in.get() != 0;
    } else if (declared == String.class) {
      return block(in, Character.BYTES).asCharBuffer().toString();
    } else if (declared.isEnum()) {
      return declared.getEnumConstants()[in.getInt()];
    } else if (declared == double[].class || declared == OptionalDouble.class) {
      DoubleBuffer block = block(in, Double.BYTES).asDoubleBuffer();
      double[] numbers = new double[block.remaining()];
      block.get(numbers);
      return declared.isArray() ? numbers : Arrays.stream(numbers).findFirst();
    } else if (declared == int[].class) {
      IntBuffer block = block(in, Integer.BYTES).asIntBuffer();
      int[] numbers = new int[block.remaining()];
      block.get(numbers);
      return numbers;
    } else if (declared == List.class || declared == Optional.class) {
      List<Object> items = new ArrayList<>();
      for (int left = in.getInt(); left > 0; left--) {
        items.add(read(argument(type, 0), in));
      }
      return declared == List.class ? List.copyOf(items) : items.stream().findFirst();
    } else if (declared == Map.class || declared == SortedMap.class) {
      Map<Object, Object> map = declared == Map.class ? new LinkedHashMap<>() : new TreeMap<>();
      for (int left = in.getInt(); left > 0; left--) {
        map.put(read(argument(type, 0), in), read(argument(type, 1), in));
      }
      return map;
    }
    return readRecord(declared, in);
  }

  private static Object readRecord(Class<?> type, ByteBuffer in)
      throws ReflectiveOperationException {
    if (!type.isRecord()) {
      throw new InstantiationException(type.getName() + " is not plain data");
    }
    RecordComponent[] parts = type.getRecordComponents();
    Object[] values = new Object[parts.length];
    for (int i = 0; i < parts.length; i++) {
      values[i] = read(parts[i].getGenericType(), in);
    }
    Constructor<?> canonical =
        type.getDeclaredConstructor(
            Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
    canonical.setAccessible(true);
    return canonical.newInstance(values);
  }

  /** A count, and then so many items of one size, which must be there. */
  private static ByteBuffer block(ByteBuffer in, int itemBytes) {
    int count = Objects.checkIndex(in.getInt(), in.remaining() / itemBytes + 1);
    ByteBuffer block = in.slice(in.position(), count * itemBytes);
    in.position(in.position() + block.remaining());
    return block;
  }

  /** With a primitive type as its box. */
  private static Class<?> raw(Type type) {
    Class<?> raw =
        (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    return MethodType.methodType(raw).wrap().returnType();
  }

  private static Type argument(Type type, int position) {
    return ((ParameterizedType) type).getActualTypeArguments()[position];
  }
}
