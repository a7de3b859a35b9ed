package io.scengen.testing;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** DuckDB, as a reader and writer of Parquet that shares no code with ours. */
public final class DuckDb {
    private DuckDb() {}

    /** The rows of a query whose columns are all numbers; none for a statement. */
    public static double[][] run(String sql, Object... arguments) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = connection.createStatement()) {
            statement.execute("set autoinstall_known_extensions = false");
            List<double[]> rows = new ArrayList<>();
            if (statement.execute(sql.formatted(arguments))) {
                ResultSet result = statement.getResultSet();
                while (result.next()) {
                    double[] row = new double[result.getMetaData().getColumnCount()];
                    for (int column = 0; column < row.length; column++) {
                        row[column] = result.getDouble(column + 1);
                    }
                    rows.add(row);
                }
            }
            return rows.toArray(double[][]::new);
        }
    }
}
