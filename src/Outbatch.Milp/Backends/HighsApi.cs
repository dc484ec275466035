using System.Reflection;
using System.Runtime.InteropServices;

namespace Outbatch.Milp.Backends;

/// <summary>
/// The part of HiGHS's C interface that is used here, in the library that OR-Tools ships. Its integers have 32 bits.
/// </summary>
internal static unsafe partial class HighsApi
{
    public const int Error = -1;
    public const int RowWise = 2;
    public const int Minimise = 1;
    public const int FeasibleSolution = 2;
    public const int MipInterruptCallback = 6;

    private const string Library = "highs";

    static HighsApi() => NativeLibrary.SetDllImportResolver(typeof(HighsApi).Assembly, Resolve);

    public enum ModelStatus
    {
        Optimal = 7,
        Infeasible = 8,
        TimeLimit = 13,
        Interrupt = 17,
    }

    [LibraryImport(Library, EntryPoint = "Highs_create")]
    public static partial nint Create();

    [LibraryImport(Library, EntryPoint = "Highs_destroy")]
    public static partial void Destroy(nint highs);

    [LibraryImport(Library, EntryPoint = "Highs_setBoolOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Set(nint highs, string option, [MarshalAs(UnmanagedType.Bool)] bool value);

    [LibraryImport(Library, EntryPoint = "Highs_setIntOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Set(nint highs, string option, int value);

    [LibraryImport(Library, EntryPoint = "Highs_setDoubleOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Set(nint highs, string option, double value);

    [LibraryImport(Library, EntryPoint = "Highs_passMip")]
    public static partial int PassMip(
        nint highs, int columns, int rows, int entries, int format, int sense, double offset,
        double[] costs, double[] columnLower, double[] columnUpper, double[] rowLower, double[] rowUpper,
        int[] starts, int[] indices, double[] values, int[] integrality);

    [LibraryImport(Library, EntryPoint = "Highs_setCallback")]
    public static partial int SetCallback(
        nint highs, delegate* unmanaged<int, nint, nint, int*, nint, void> callback, nint state);

    [LibraryImport(Library, EntryPoint = "Highs_startCallback")]
    public static partial int StartCallback(nint highs, int kind);

    [LibraryImport(Library, EntryPoint = "Highs_getCallbackDataOutItem", StringMarshalling = StringMarshalling.Utf8)]
    public static partial double* CallbackItem(nint data, string item);

    [LibraryImport(Library, EntryPoint = "Highs_run")]
    public static partial int Run(nint highs);

    [LibraryImport(Library, EntryPoint = "Highs_getModelStatus")]
    public static partial ModelStatus Status(nint highs);

    [LibraryImport(Library, EntryPoint = "Highs_getIntInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetInteger(nint highs, string info, out int value);

    [LibraryImport(Library, EntryPoint = "Highs_getDoubleInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetReal(nint highs, string info, out double value);

    [LibraryImport(Library, EntryPoint = "Highs_getSolution")]
    public static partial int GetSolution(nint highs, [Out] double[] values, nint columnDuals, nint rowValues, nint rowDuals);

    private static nint Resolve(string name, Assembly assembly, DllImportSearchPath? path) => NativeLibrary.Load(
        OperatingSystem.IsWindows() ? "highs.dll" : OperatingSystem.IsMacOS() ? "libhighs.1.dylib" : "libhighs.so.1",
        assembly,
        path);
}
