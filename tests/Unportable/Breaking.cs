using System;

namespace EdgeApnea.Firmware;

public static class Generics
{
    public class OwnClass<T>;

    public class OwnMethod
    {
        public static T Same<T>(T value) => value;
    }

    public class Call
    {
        public static int Run() => OwnMethod.Same(1);
    }

    public class Field
    {
        public Func<int>[]? Sources;
    }

    public class Event
    {
        public event EventHandler<EventArgs> Changed { add { } remove { } }
    }

    public class Instance
    {
        public static object Make() => new OwnClass<int>();
    }

    public class Base : OwnClass<int>;
}

public static class RectangularArrays
{
    public class Parameter
    {
        public static bool IsThere(int[,] grid) => grid != null;
    }

    public class Instance
    {
        public static object Make() => new int[2, 2];
    }
}

public static unsafe class Pointers
{
    public class Stackalloc
    {
        public static void Run(int count)
        {
            byte* values = stackalloc byte[count];
        }
    }

    public class Fixed
    {
        public static int Second(int[] values)
        {
            fixed (int* first = values)
            {
                return first[1];
            }
        }
    }

    public class Parameter
    {
        public static int Read(int* value) => *value;
    }

    public class Function
    {
        public static int Run() => ((delegate*<int>)&Size.Of)();
    }

    public class Size
    {
        public static int Of() => sizeof(TimeSpan);
    }

    public class Reference
    {
        public static int Read(int value) => __refvalue(__makeref(value), int);
    }
}

public static class InterfaceBodies
{
    public interface IDefault
    {
        int Read() => 1;
    }
}
