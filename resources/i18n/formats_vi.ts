<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="vi" sourcelanguage="en">
  <context>
    <name>formats</name>
    <message>
      <source>The file {file} was not found.</source>
      <translation>Không tìm thấy tệp {file}.</translation>
    </message>
    <message>
      <source>{file} is a folder, not a file.</source>
      <translation>{file} là thư mục, không phải tệp.</translation>
    </message>
    <message>
      <source>The file {file} is empty.</source>
      <translation>Tệp {file} trống.</translation>
    </message>
    <message>
      <source>The file {file} is not a table, a project or a pick file: it holds binary data.</source>
      <translation>Tệp {file} không phải bảng, dự án hay tệp điểm đo: tệp chứa dữ liệu nhị phân.</translation>
    </message>
    <message>
      <source>The file {file} ends too soon. It may not have been copied or saved whole.</source>
      <translation>Tệp {file} kết thúc giữa chừng. Có thể tệp chưa được sao chép hoặc lưu đầy đủ.</translation>
    </message>
    <message>
      <source>The file {file} lacks its closing line, so it may be cut short. Check that all picks are there.</source>
      <translation>Tệp {file} thiếu dòng kết thúc nên có thể bị cắt cụt. Hãy kiểm tra xem có đủ các điểm đo không.</translation>
    </message>
    <message>
      <source>The file goes on after its data end. Nothing from line {line} on was read.</source>
      <translation>Tệp vẫn còn nội dung sau phần dữ liệu. Từ dòng {line} trở đi không được đọc.</translation>
    </message>
    <message>
      <source>The file {file} holds no picks.</source>
      <translation>Tệp {file} không có điểm đo nào.</translation>
    </message>
    <message>
      <source>The file {file} may not be read. Close it in other programs, or check its permissions.</source>
      <translation>Không được phép đọc tệp {file}. Hãy đóng tệp trong các chương trình khác hoặc kiểm tra quyền truy cập.</translation>
    </message>
    <message>
      <source>The file {file} could not be read: {reason}</source>
      <translation>Không đọc được tệp {file}: {reason}</translation>
    </message>
    <message>
      <source>Nothing was saved: the folder {folder} does not exist.</source>
      <translation>Chưa lưu được: thư mục {folder} không tồn tại.</translation>
    </message>
    <message>
      <source>{file} was not saved: it or its folder is read-only, or another program has it open. Close it there, or save elsewhere.</source>
      <translation>Chưa lưu được {file}: tệp hoặc thư mục chỉ cho phép đọc, hoặc tệp đang mở trong chương trình khác. Hãy đóng tệp ở đó hoặc lưu vào nơi khác.</translation>
    </message>
    <message>
      <source>{file} was not saved: the disk is full. Any earlier file of that name is unchanged.</source>
      <translation>Chưa lưu được {file}: ổ đĩa đã đầy. Tệp cũ cùng tên (nếu có) vẫn nguyên vẹn.</translation>
    </message>
    <message>
      <source>{file} was not saved: {reason}</source>
      <translation>Chưa lưu được {file}: {reason}</translation>
    </message>
    <message>
      <source>The file does not name its encoding. Its text was read as {encoding}; if it looks wrong, save the file as UTF-8 or, on the command line, use --encoding.</source>
      <translation>Tệp không ghi bảng mã. Văn bản được đọc theo {encoding}; nếu hiển thị sai, hãy lưu tệp dạng UTF-8 hoặc dùng --encoding trên dòng lệnh.</translation>
    </message>
    <message>
      <source>Some bytes, first in line {line}, are not {encoding} text. The file may be damaged, or in another encoding (--encoding).</source>
      <translation>Một số byte, bắt đầu ở dòng {line}, không phải văn bản {encoding}. Tệp có thể bị hỏng hoặc dùng bảng mã khác (--encoding).</translation>
    </message>
    <message>
      <source>“{encoding}” is not a known encoding. Try utf-8, cp1251, cp866 or cp1258.</source>
      <translation>Không có bảng mã “{encoding}”. Hãy thử utf-8, cp1251, cp866 hoặc cp1258.</translation>
    </message>
    <message>
      <source>{file} is a SEG-Y file: it holds traces, not picks. Open it in the window as a record section, under the picks.</source>
      <translation>{file} là tệp SEG-Y: tệp chứa các mạch ghi, không phải điểm đo. Hãy mở tệp trong cửa sổ dưới dạng băng địa chấn, bên dưới các điểm đo.</translation>
    </message>
    <message>
      <source>{file} is a SEG-2 record: it holds traces, not picks, and cannot be read here. Open the picks from your picking program, or convert the record to SEG-Y to pick on it.</source>
      <translation>{file} là băng ghi SEG-2: nó chứa các đường ghi chứ không phải thời gian sóng đến, và không đọc được ở đây. Hãy mở các điểm từ chương trình bắt sóng của bạn, hoặc chuyển băng ghi sang SEG-Y để bắt sóng trên đó.</translation>
    </message>
    <message>
      <source>{file} is an earthquake bulletin in the {format} format, which cannot be read here. Make a table of one event's distances and times, with the phases if you like. Times of day will do.</source>
      <translation>{file} là danh mục động đất ở định dạng {format}, không đọc được ở đây. Hãy lập bảng khoảng cách và thời gian của một trận, kèm các pha nếu muốn. Có thể dùng giờ trong ngày.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick|picks] with a time of 0 away from the shot [was skipped, as a trace that was|were skipped, as traces that were] not picked. Lines: {lines}.</source>
      <translation>
        <numerusform>Các điểm có thời gian bằng 0 ở xa điểm nổ ({count}) đã bị bỏ qua, coi như đường ghi chưa bắt sóng. Các dòng: {lines}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{file} holds {count} [job or shot|jobs or shots]. Only the first was loaded.</source>
      <translation>
        <numerusform>{file} chứa {count} bài toán hoặc điểm nổ. Chỉ cái đầu tiên được nạp.</numerusform>
      </translation>
    </message>
    <message>
      <source>{file} is a velocity model, not picks. Import it in the window as a reference curve.</source>
      <translation>{file} là mô hình vận tốc, không phải điểm đo. Hãy nhập tệp trong cửa sổ làm đường tham chiếu.</translation>
    </message>
    <message>
      <source>{file} is named as a project, but holds a table and was read as one.</source>
      <translation>{file} có tên như một dự án nhưng chứa bảng và đã được đọc như bảng.</translation>
    </message>
    <message>
      <source>{file} is not a plain table. A text table or a workbook is needed here.</source>
      <translation>{file} không phải là bảng thông thường. Ở đây cần bảng văn bản hoặc sổ làm việc Excel.</translation>
    </message>
    <message>
      <source>The project {file} holds no work for this tool.</source>
      <translation>Dự án {file} không có dữ liệu cho công cụ này.</translation>
    </message>
    <message>
      <source>{file} holds the curves of one source. Several shots come from an .sgt file, a tx.in file, or a table of shot, receiver and time.</source>
      <translation>{file} chứa biểu đồ của một nguồn. Dữ liệu nhiều điểm nổ được đọc từ tệp .sgt, tx.in hoặc bảng gồm điểm nổ, máy thu và thời gian.</translation>
    </message>
    <message>
      <source>The computer ran out of memory. Close other programs, or use fewer picks or a smaller file.</source>
      <translation>Máy tính hết bộ nhớ. Hãy đóng các chương trình khác, hoặc dùng ít điểm hơn hay tệp nhỏ hơn.</translation>
    </message>
    <message>
      <source>The file {file} is larger than the limit of {limit} MB.</source>
      <translation>Tệp {file} lớn hơn giới hạn {limit} MB.</translation>
    </message>
    <message>
      <source>The workbook {file} unpacks to more than the limit of {limit} MB. Copy the picks to a new workbook.</source>
      <translation>Sổ tính {file} sau khi giải nén vượt giới hạn {limit} MB. Hãy chép các điểm đo sang sổ tính mới.</translation>
    </message>
    <message>
      <source>The JSON in {file} is nested deeper than the limit of {limit} levels.</source>
      <translation>JSON trong {file} lồng sâu quá giới hạn {limit} cấp.</translation>
    </message>
    <message>
      <source>There are too many picks: {count}, where the limit is {limit}.</source>
      <translation>Quá nhiều điểm đo: {count}, trong khi giới hạn là {limit}.</translation>
    </message>
    <message>
      <source>There are too many curves: {count}, where the limit is {limit}.</source>
      <translation>Quá nhiều biểu đồ: {count}, trong khi giới hạn là {limit}.</translation>
    </message>
    <message>
      <source>The table is too large. The limits are {most_rows} rows, {most_columns} columns and {most_cells} cells.</source>
      <translation>Bảng quá lớn. Giới hạn là {most_rows} hàng, {most_columns} cột và {most_cells} ô.</translation>
    </message>
    <message>
      <source>The phase column has too many different entries: {count}, where the limit is {limit}. Is it the right column?</source>
      <translation>Cột pha có quá nhiều giá trị khác nhau: {count}, trong khi giới hạn là {limit}. Đây có đúng là cột pha không?</translation>
    </message>
    <message>
      <source>There are too many shots to open at once: {count}, where the limit is {limit}. Choose one (--shot).</source>
      <translation>Quá nhiều điểm nổ để mở cùng lúc: {count}, trong khi giới hạn là {limit}. Hãy chọn một điểm (--shot).</translation>
    </message>
    <message>
      <source>{file} holds more samples than the limit of {limit}. Cut one gather out of it.</source>
      <translation>{file} có số mẫu vượt giới hạn {limit}. Hãy tách riêng một băng ghi.</translation>
    </message>
    <message>
      <source>Line {line}, columns {first}–{last}: “{text}” is not a whole number. In this format each number must stay in its own columns, without tabs.</source>
      <translation>Dòng {line}, cột {first}–{last}: “{text}” không phải số nguyên. Ở định dạng này mỗi số phải nằm đúng các cột của nó, không dùng tab.</translation>
    </message>
    <message>
      <source>Line {line}, columns {first}–{last}: “{text}” is not a number. In this format each number must stay in its own columns, with a decimal point and without tabs.</source>
      <translation>Dòng {line}, cột {first}–{last}: “{text}” không phải là số. Ở định dạng này mỗi số phải nằm đúng các cột của nó, dùng dấu chấm thập phân và không dùng tab.</translation>
    </message>
    <message>
      <source>Numbers without a decimal point have three decimals, as in Fortran: “{text}” in line {line} is {value:.10g}.</source>
      <translation>Số không có dấu chấm được hiểu là có ba chữ số thập phân, như trong Fortran: “{text}” ở dòng {line} là {value:.10g}.</translation>
    </message>
    <message>
      <source>Line {line}: {problem}</source>
      <translation>Dòng {line}: {problem}</translation>
    </message>
    <message>
      <source>Line {line}: “{text}” is not a number.</source>
      <translation>Dòng {line}: “{text}” không phải là số.</translation>
    </message>
    <message>
      <source>The INV1 file {file} ends in item {item} of 11. It is cut short, or a count of points is too large.</source>
      <translation>Tệp INV1 {file} kết thúc ở mục {item} trong 11 mục. Tệp bị cắt cụt, hoặc số điểm khai báo quá lớn.</translation>
    </message>
    <message>
      <source>Line {line} is not INV1's line of general data: it gives K = {branches}, NL = {layers}, IP = {geometry}. K must be 1 or more, NL 0 or more, and IP 0, 1 or 2.</source>
      <translation>Dòng {line} không phải dòng dữ liệu chung của INV1: dòng này cho K = {branches}, NL = {layers}, IP = {geometry}. K phải từ 1 trở lên, NL từ 0 trở lên, IP là 0, 1 hoặc 2.</translation>
    </message>
    <message>
      <source>Line {line} gives a negative number of points.</source>
      <translation>Dòng {line} khai báo số điểm âm.</translation>
    </message>
    <message>
      <source>Line {line} should end the job with 0 or 1, but holds “{text}”. Check the counts of points above it.</source>
      <translation>Dòng {line} phải kết thúc bài toán bằng 0 hoặc 1, nhưng lại chứa “{text}”. Hãy kiểm tra số điểm khai báo phía trên.</translation>
    </message>
    <message numerus="yes">
      <source>Line {line} has fewer than the {count} [number|numbers] expected. The missing ones were read as 0, as in Fortran.</source>
      <translation>
        <numerusform>Dòng {line} có ít số hơn dự kiến ({count}). Các số thiếu được đọc là 0, như trong Fortran.</numerusform>
      </translation>
    </message>
    <message>
      <source>Line {line} goes on beyond the stated count: “{text}” was not read.</source>
      <translation>Dòng {line} dài hơn số lượng đã khai báo: “{text}” không được đọc.</translation>
    </message>
    <message>
      <source>The relief file “{name}” was not found. Put it in the same folder as {file}.</source>
      <translation>Không tìm thấy tệp địa hình đáy “{name}”. Hãy đặt tệp vào cùng thư mục với {file}.</translation>
    </message>
    <message>
      <source>In the relief file {name}: {problem}</source>
      <translation>Trong tệp địa hình đáy {name}: {problem}</translation>
    </message>
    <message>
      <source>The number of points is stated as {count}, but is {found:g}.</source>
      <translation>Số điểm khai báo là {count}, nhưng thực tế là {found:g}.</translation>
    </message>
    <message>
      <source>INV1's format cannot count above {limit}, and this project needs {count}. Save it as .hodo or .xlsx.</source>
      <translation>Định dạng INV1 không đếm được quá {limit}, còn dự án này cần {count}. Hãy lưu dạng .hodo hoặc .xlsx.</translation>
    </message>
    <message>
      <source>The sea floor is in the file {name}. Keep it in the same folder as the INV1 file.</source>
      <translation>Địa hình đáy biển nằm trong tệp {name}. Hãy giữ tệp này cùng thư mục với tệp INV1.</translation>
    </message>
    <message numerus="yes">
      <source>INV1's format cannot switch picks off, so {count} excluded or unticked [pick was|picks were] not written.</source>
      <translation>
        <numerusform>Định dạng INV1 không thể tắt điểm đo, nên {count} điểm bị loại hoặc bỏ chọn không được ghi.</numerusform>
      </translation>
    </message>
    <message>
      <source>INV1's format has no time shift, so {shift:time} was taken off the times that were written.</source>
      <translation>Định dạng INV1 không có độ dịch thời gian, nên {shift:time} đã được trừ khỏi các thời gian được ghi.</translation>
    </message>
    <message>
      <source>INV1's format has no place for the picks' errors.</source>
      <translation>Định dạng INV1 không có chỗ ghi sai số của các điểm đo.</translation>
    </message>
    <message>
      <source>INV1's format cannot hold these parameters as they are set: {names}.</source>
      <translation>Định dạng INV1 không giữ được giá trị đã đặt của các tham số: {names}.</translation>
    </message>
    <message>
      <source>Numbers were rounded to INV1's eight columns, by up to {percent:.2g} % of their range.</source>
      <translation>Các số được làm tròn cho vừa tám cột của INV1, tối đa {percent:.2g} % khoảng giá trị.</translation>
    </message>
    <message>
      <source>The title was shortened to fit INV1's line: “{title}”.</source>
      <translation>Tiêu đề được rút ngắn cho vừa dòng của INV1: “{title}”.</translation>
    </message>
    <message>
      <source>INV1's format has no place for the curves' names or for cells that are not picks.</source>
      <translation>Định dạng INV1 không có chỗ ghi tên biểu đồ và các ô không phải điểm đo.</translation>
    </message>
    <message>
      <source>INV1's format cannot hold these parts of the project in full: {names}.</source>
      <translation>Định dạng INV1 không giữ được đầy đủ các phần sau của dự án: {names}.</translation>
    </message>
    <message numerus="yes">
      <source>INV1 needs a branch under each reflection, so {count} empty [one was|ones were] added.</source>
      <translation>
        <numerusform>INV1 cần một nhánh dưới mỗi sóng phản xạ, nên đã thêm các nhánh trống ({count}).</numerusform>
      </translation>
    </message>
    <message>
      <source>Line {line} should hold the number of positions or of picks, but holds “{text}”. Check the count above it, if there is one.</source>
      <translation>Dòng {line} phải chứa số vị trí hoặc số điểm đo, nhưng lại chứa “{text}”. Hãy kiểm tra số lượng khai báo phía trên, nếu có.</translation>
    </message>
    <message numerus="yes">
      <source>The file {file} ends too soon: line {line} announces {count} [row|rows], and {found} follow.</source>
      <translation>
        <numerusform>Tệp {file} kết thúc giữa chừng: dòng {line} khai báo {count} hàng, nhưng chỉ có {found}.</numerusform>
      </translation>
    </message>
    <message>
      <source>Line {line} has too few numbers. It needs: {names}.</source>
      <translation>Dòng {line} thiếu số. Cần có: {names}.</translation>
    </message>
    <message>
      <source>Line {line} refers to position {index:g}. The positions are numbered from 1 to {count}.</source>
      <translation>Dòng {line} tham chiếu vị trí {index:g}. Các vị trí được đánh số từ 1 đến {count}.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick|picks] marked invalid or with a negative time [was|were] skipped. Lines: {lines}.</source>
      <translation>
        <numerusform>Đã bỏ qua các điểm đo bị đánh dấu không hợp lệ hoặc có thời gian âm ({count}). Các dòng: {lines}.</numerusform>
      </translation>
    </message>
    <message>
      <source>The times were read as milliseconds, because seconds would give {velocity:velocity}. If the file is in km and s, say so (--units km,s).</source>
      <translation>Thời gian được đọc theo mili giây, vì theo giây sẽ cho {velocity:velocity}. Nếu tệp dùng km và s, hãy chỉ rõ (--units km,s).</translation>
    </message>
    <message>
      <source>These columns of the file were not used: {names}.</source>
      <translation>Các cột sau của tệp không được dùng: {names}.</translation>
    </message>
    <message>
      <source>The second coordinate was read as elevation, which makes the line climb by {rise:length}. If it is a northing, head the positions with “# easting northing”.</source>
      <translation>Tọa độ thứ hai được đọc là độ cao, nên tuyến chênh cao {rise:length}. Nếu đó là tọa độ Bắc, hãy ghi dòng “# easting northing” phía trên các vị trí.</translation>
    </message>
    <message>
      <source>The positions are on the map. They were projected on a straight line, and count from the first one.</source>
      <translation>Các vị trí cho bằng tọa độ bản đồ. Chúng đã được chiếu lên một đường thẳng, và khoảng cách tính từ vị trí đầu tiên.</translation>
    </message>
    <message>
      <source>The positions are on the map, and the line is crooked: a station lies {distance:length} to one side of the straight line that they were projected on. Distances across a bend are too short, so the velocities there are too low. Invert the straight parts one at a time.</source>
      <translation>Các vị trí cho bằng tọa độ bản đồ và tuyến bị cong: có trạm lệch {distance:length} khỏi đường thẳng dùng để chiếu. Ở chỗ cong, khoảng cách bị ngắn đi nên vận tốc bị thấp. Hãy giải ngược riêng từng đoạn thẳng.</translation>
    </message>
    <message>
      <source>The topography at the end of the file does not match the stations, and was not used.</source>
      <translation>Địa hình ở cuối tệp không khớp với các trạm nên không được dùng.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick is from a receiver|picks are from receivers] under another receiver, as in a borehole, and [was|were] excluded. Only receivers on the ground can be used.</source>
      <translation>
        <numerusform>Đã loại {count} điểm đo từ các máy thu nằm dưới máy thu khác, như trong lỗ khoan. Chỉ dùng được máy thu trên mặt đất.</numerusform>
      </translation>
    </message>
    <message>
      <source>Line {line} should give a number of shots or of picks in its second place, but has “{text}”. Check the count above it.</source>
      <translation>Dòng {line} phải ghi số điểm nổ hoặc số điểm ở vị trí thứ hai, nhưng lại có “{text}”. Hãy kiểm tra số lượng ghi ở phía trên.</translation>
    </message>
    <message>
      <source>Line {line} should start a shot: its position, 1 or −1, 0 and 0.</source>
      <translation>Dòng {line} phải mở đầu một điểm nổ: vị trí, 1 hoặc −1, 0 và 0.</translation>
    </message>
    <message>
      <source>There is no shot {number}. The shots are numbered along the line from 1 to {count}.</source>
      <translation>Không có điểm nổ {number}. Các điểm nổ được đánh số dọc tuyến từ 1 đến {count}.</translation>
    </message>
    <message>
      <source>No pick is left with this shot, side and choice of phases. The file's phases, which --phases assigns to curves: {phases}</source>
      <translation>Không còn điểm đo nào với điểm nổ, phía và các pha đã chọn. Các pha trong tệp (gán cho biểu đồ bằng --phases): {phases}</translation>
    </message>
    <message>
      <source>The file gives first arrivals without branches, so automatic splitting is switched on.</source>
      <translation>Tệp cho các sóng đến đầu mà không chia nhánh, nên chế độ chia nhánh tự động được bật.</translation>
    </message>
    <message>
      <source>The ground along this spread varies in height by {relief:length}. The times were not corrected for it, so it will distort the model.</source>
      <translation>Độ cao mặt đất dọc tuyến này chênh {relief:length}. Thời gian chưa được hiệu chỉnh địa hình nên mô hình sẽ bị sai lệch.</translation>
    </message>
    <message>
      <source>The tool’s saved work cannot be read: “{key}” holds an unusable value.</source>
      <translation>Không đọc được phần việc đã lưu của công cụ: “{key}” chứa giá trị không dùng được.</translation>
    </message>
    <message>
      <source>{file} is not valid JSON at line {line}, column {column}. Look there for a missing or extra comma, bracket or quotation mark.</source>
      <translation>{file} sai cú pháp JSON ở dòng {line}, cột {column}. Hãy tìm dấu phẩy, dấu ngoặc hoặc dấu nháy bị thiếu hay thừa ở đó.</translation>
    </message>
    <message>
      <source>The key “{key}” is given twice in one object. Remove one of them.</source>
      <translation>Khóa “{key}” xuất hiện hai lần trong một đối tượng. Hãy xóa bớt một.</translation>
    </message>
    <message>
      <source>The file holds “{text}”, which is not a usable number.</source>
      <translation>Tệp chứa “{text}”, không phải là số dùng được.</translation>
    </message>
    <message>
      <source>{file} is not a Hodograph project: it is not JSON with the format “hodograph-project”.</source>
      <translation>{file} không phải dự án Hodograph: đây không phải JSON có định dạng “hodograph-project”.</translation>
    </message>
    <message>
      <source>{file} needs a “version”, a whole number from 1.</source>
      <translation>{file} cần có “version”, là số nguyên từ 1 trở lên.</translation>
    </message>
    <message>
      <source>{file} has format version {version}, and this program reads up to version {known}. Install a newer Hodograph.</source>
      <translation>{file} có phiên bản định dạng {version}, còn chương trình này chỉ đọc đến phiên bản {known}. Hãy cài Hodograph mới hơn.</translation>
    </message>
    <message>
      <source>In “{key}”: {problem}</source>
      <translation>Trong “{key}”: {problem}</translation>
    </message>
    <message>
      <source>“{key}” must be an object with named keys.</source>
      <translation>“{key}” phải là một đối tượng có các khóa.</translation>
    </message>
    <message>
      <source>“{key}” must be a list.</source>
      <translation>“{key}” phải là một danh sách.</translation>
    </message>
    <message>
      <source>“{key}” must be text in quotation marks.</source>
      <translation>“{key}” phải là văn bản trong dấu nháy kép.</translation>
    </message>
    <message>
      <source>“{key}” must be true or false.</source>
      <translation>“{key}” phải là true hoặc false.</translation>
    </message>
    <message>
      <source>“{key}” must be a number, without quotation marks and smaller than 1e12.</source>
      <translation>“{key}” phải là số, không có dấu nháy và nhỏ hơn 1e12.</translation>
    </message>
    <message>
      <source>“{key}” must list different whole numbers, from 0 and below {count}.</source>
      <translation>“{key}” phải gồm các số nguyên khác nhau, từ 0 và nhỏ hơn {count}.</translation>
    </message>
    <message>
      <source>Each entry of “{key}” must be a row, a column (0 or 1) and a text.</source>
      <translation>Mỗi mục của “{key}” phải gồm hàng, cột (0 hoặc 1) và văn bản.</translation>
    </message>
    <message>
      <source>The key “{name}” in “{key}” is unknown and has no effect. Did you mean “{meant}”?</source>
      <translation>Khóa “{name}” trong “{key}” không được nhận biết và không có tác dụng. Có phải ý bạn là “{meant}”?</translation>
    </message>
    <message>
      <source>The key “{name}” in “{key}” is unknown and has no effect. It may come from a newer Hodograph.</source>
      <translation>Khóa “{name}” trong “{key}” không được nhận biết và không có tác dụng. Có thể khóa này đến từ bản Hodograph mới hơn.</translation>
    </message>
    <message>
      <source>The project's key “{key}” is unknown and has no effect. Did you mean “{meant}”?</source>
      <translation>Khóa “{key}” của dự án không được nhận biết và không có tác dụng. Có phải ý bạn là “{meant}”?</translation>
    </message>
    <message>
      <source>“{key}” has no effect where it stands. Move it inside “parameters”.</source>
      <translation>“{key}” không có tác dụng ở vị trí này. Hãy chuyển nó vào trong “parameters”.</translation>
    </message>
    <message>
      <source>{file} is not a SEG-Y file, or is cut short: it has no valid file header.</source>
      <translation>{file} không phải tệp SEG-Y hoặc bị cắt cụt: tệp không có phần đầu hợp lệ.</translation>
    </message>
    <message>
      <source>{file} cannot be shown: SEG-Y needs the library segyio, which is not installed here. Everything else works without it. To get it, install Hodograph with Python 3.11 to 3.14; on Windows it needs an Intel or AMD processor.</source>
      <translation>Không hiển thị được {file}: SEG-Y cần thư viện segyio, mà máy này chưa cài. Mọi chức năng khác vẫn dùng được. Để có thư viện này, hãy cài Hodograph với Python từ 3.11 đến 3.14; trên Windows nó cần bộ xử lý Intel hoặc AMD.</translation>
    </message>
    <message>
      <source>The size of {file} does not agree with its headers. It is cut short, has no traces, or has traces of different lengths.</source>
      <translation>Kích thước của {file} không khớp với phần đầu tệp. Tệp bị cắt cụt, không có mạch ghi, hoặc các mạch dài khác nhau.</translation>
    </message>
    <message>
      <source>{file} has sample format {code}, which cannot be read. Convert it to IEEE or IBM floating point.</source>
      <translation>{file} dùng định dạng mẫu {code}, không đọc được. Hãy chuyển sang số thực IEEE hoặc IBM.</translation>
    </message>
    <message>
      <source>The traces have the extra headers of SEG-Y revision 2. Offsets and times were taken from the standard ones.</source>
      <translation>Các đường ghi có tiêu đề bổ sung của SEG-Y phiên bản 2. Khoảng cách và thời gian được lấy từ tiêu đề chuẩn.</translation>
    </message>
    <message>
      <source>{file} has the extra trace headers of SEG-Y revision 2, and its size does not fit the same number on every trace. If it is whole, save it without them, or as revision 1.</source>
      <translation>{file} có tiêu đề đường ghi bổ sung của SEG-Y phiên bản 2, và kích thước tệp không khớp với việc mọi đường ghi có cùng số tiêu đề. Nếu tệp còn nguyên, hãy lưu lại không kèm chúng, hoặc theo phiên bản 1.</translation>
    </message>
    <message>
      <source>Bytes 215–216 of the trace headers hold {scalar}, which this file’s revision of SEG-Y does not allow as a scalar of times. The recording delay was taken as plain milliseconds.</source>
      <translation>Các byte 215–216 của tiêu đề đường ghi chứa {scalar}, giá trị mà phiên bản SEG-Y của tệp này không cho dùng làm hệ số thời gian. Độ trễ ghi được lấy nguyên theo mili giây.</translation>
    </message>
    <message>
      <source>The headers of {file} give no sample interval.</source>
      <translation>Phần đầu của {file} không ghi bước lấy mẫu.</translation>
    </message>
    <message>
      <source>{file} gives no usable offsets. {reason} Type the first offset and the spacing of the traces.</source>
      <translation>{file} không cho khoảng cách dùng được. {reason} Hãy nhập khoảng cách đầu tiên và bước giữa các mạch.</translation>
    </message>
    <message>
      <source>Its offset field and its coordinates are empty or the same on every trace.</source>
      <translation>Trường khoảng cách và tọa độ trống hoặc giống nhau ở mọi mạch.</translation>
    </message>
    <message>
      <source>Its headers give offsets of up to {offset:length} for a record of {length:time}.</source>
      <translation>Phần đầu mạch cho khoảng cách tới {offset:length} trong khi băng ghi chỉ dài {length:time}.</translation>
    </message>
    <message>
      <source>The offset field is not usable, so offsets were computed from the source and receiver coordinates.</source>
      <translation>Trường khoảng cách không dùng được, nên khoảng cách được tính từ tọa độ nguồn và máy thu.</translation>
    </message>
    <message>
      <source>The offset field is {ratio:.0f} times the distance between source and receiver, so the coordinates were used.</source>
      <translation>Trường khoảng cách gấp {ratio:.0f} lần khoảng cách giữa nguồn và máy thu, nên đã dùng tọa độ.</translation>
    </message>
    <message>
      <source>The offset field was used, but it differs from the distance between source and receiver by a factor of {ratio:.3g}.</source>
      <translation>Đã dùng trường khoảng cách, nhưng nó lệch so với khoảng cách giữa nguồn và máy thu theo hệ số {ratio:.3g}.</translation>
    </message>
    <message numerus="yes">
      <source>The file holds {count} field [record|records]. All their traces are drawn together.</source>
      <translation>
        <numerusform>Tệp chứa nhiều băng ghi thực địa ({count}). Tất cả các mạch được vẽ chung.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [sample that is not a number is|samples that are not numbers are] drawn as zero.</source>
      <translation>
        <numerusform>Các mẫu không phải là số ({count}) được vẽ bằng không.</numerusform>
      </translation>
    </message>
    <message>
      <source>No column of numbers was found. The table needs the columns {names}.</source>
      <translation>Không tìm thấy cột số nào. Bảng cần có các cột {names}.</translation>
    </message>
    <message>
      <source>“{text}” is not a list of columns. Give x, t, reverse, error, phase, shot, record, shot_elevation, receiver_elevation, shot_depth, shot_y, receiver_y or skip for each, such as skip,x,t.</source>
      <translation>“{text}” không phải danh sách cột. Hãy ghi x, t, reverse, error, phase, shot, record, shot_elevation, receiver_elevation, shot_depth, shot_y, receiver_y hoặc skip cho từng cột, ví dụ skip,x,t.</translation>
    </message>
    <message>
      <source>“{text}” does not assign a phase. Write, for example, Pg=1,Pn=2,PmP=r1: a number is a branch, and r1 the reflection from the base of layer 1.</source>
      <translation>“{text}” không gán được pha. Hãy viết, ví dụ, Pg=1,Pn=2,PmP=r1: số là nhánh, còn r1 là sóng phản xạ từ đáy lớp 1.</translation>
    </message>
    <message>
      <source>No column of times of day is used, so the origin time was not applied.</source>
      <translation>Không có cột giờ trong ngày nào được dùng, nên thời điểm gốc không được áp dụng.</translation>
    </message>
    <message>
      <source>No column of numbers was found. A table needs a column of distances X and one of times T.</source>
      <translation>Không tìm thấy cột số nào. Bảng cần một cột khoảng cách X và một cột thời gian T.</translation>
    </message>
    <message>
      <source>Only column {column} is filled. A table needs a column of distances X and one of times T, separated by tabs, semicolons, commas or spaces.</source>
      <translation>Chỉ cột {column} có dữ liệu. Bảng cần một cột khoảng cách X và một cột thời gian T, phân cách bằng tab, dấu chấm phẩy, dấu phẩy hoặc dấu cách.</translation>
    </message>
    <message>
      <source>Line {line} is shorter than others, and its spaces do not show which columns are empty. Such lines were read into the first columns: check the branches, or save the table with tabs.</source>
      <translation>Dòng {line} ngắn hơn các dòng khác, và dấu cách không cho biết cột nào trống. Các dòng như vậy được đọc vào những cột đầu: hãy kiểm tra các nhánh hoặc lưu bảng với dấu tab.</translation>
    </message>
    <message>
      <source>Columns {columns} have no header, unlike the others, and were read as one more curve. Remove it if they are something else.</source>
      <translation>Các cột {columns} không có tiêu đề như những cột khác và được đọc thành một biểu đồ nữa. Hãy xóa nếu đó là dữ liệu khác.</translation>
    </message>
    <message>
      <source>The empty columns on the left were kept as empty branches. Remove them if they are only a margin.</source>
      <translation>Các cột trống bên trái được giữ làm nhánh trống. Hãy xóa nếu chúng chỉ là lề.</translation>
    </message>
    <message>
      <source>No row of {file} gives a pick with both X and T. {cause}</source>
      <translation>Không hàng nào của {file} cho điểm đo có đủ X và T. {cause}</translation>
    </message>
    <message>
      <source>It is not clear which of these columns are distance and time: {columns}. Head them X and T, or assign them in the import preview or with --columns, such as --columns skip,x,t.</source>
      <translation>Không rõ cột nào là khoảng cách và thời gian trong các cột: {columns}. Hãy đặt tiêu đề X và T, hoặc gán cột trong cửa sổ xem trước hay bằng --columns, ví dụ --columns skip,x,t.</translation>
    </message>
    <message>
      <source>X and T seem to run along the rows. They must run down columns: in Excel, use Paste Special with Transpose.</source>
      <translation>Có vẻ X và T nằm theo hàng. Chúng phải nằm theo cột: trong Excel, hãy dùng Dán đặc biệt với Hoán đổi (Transpose).</translation>
    </message>
    <message>
      <source>Each X column needs a T column. A phase or a shot column goes with a single X and T.</source>
      <translation>Mỗi cột X cần một cột T. Cột pha hoặc cột điểm nổ chỉ đi với một cặp X và T.</translation>
    </message>
    <message>
      <source>Elevations, depths, northings and record numbers go with a column of the shots' X, and take one column each. Northings are needed for both the shots and the receivers.</source>
      <translation>Cao độ, độ sâu, tọa độ Bắc và số bản ghi cần đi kèm cột X của điểm nổ, mỗi loại một cột. Tọa độ Bắc phải có cho cả điểm nổ lẫn máy thu.</translation>
    </message>
    <message>
      <source>These look like eastings and northings without elevations. Copy the column of elevations with them.</source>
      <translation>Đây có vẻ là tọa độ Đông và Bắc mà không có độ cao. Hãy chép kèm cả cột độ cao.</translation>
    </message>
    <message>
      <source>The first station was put at X = {first:position}, and the last at {last:position}. Check that the picks count their X in the same way.</source>
      <translation>Trạm đầu được đặt tại X = {first:position}, trạm cuối tại {last:position}. Hãy kiểm tra X của các điểm đo cũng được tính như vậy.</translation>
    </message>
    <message>
      <source>Column {column} holds times of day. Give the origin time, when the shot or the earthquake happened (--origin-time 10:00:00).</source>
      <translation>Cột {column} chứa giờ trong ngày. Hãy cho thời điểm gốc, lúc nổ mìn hoặc xảy ra động đất (--origin-time 10:00:00).</translation>
    </message>
    <message>
      <source>Most arrivals come before the origin time, by about {minutes:.1f} min. Check it, and its time zone.</source>
      <translation>Phần lớn sóng đến sớm hơn thời điểm gốc khoảng {minutes:.1f} phút. Hãy kiểm tra thời điểm gốc và múi giờ.</translation>
    </message>
    <message>
      <source>Most arrivals come about {minutes:.0f} min after the origin time, which is longer than any body wave travels. Check it, and its time zone.</source>
      <translation>Phần lớn sóng đến sau thời điểm gốc khoảng {minutes:.0f} phút, lâu hơn mọi sóng khối. Hãy kiểm tra thời điểm gốc và múi giờ.</translation>
    </message>
    <message>
      <source>Each entry of column {column} was taken for the blank rows under it too, as in merged cells.</source>
      <translation>Mỗi giá trị của cột {column} được áp dụng cho cả các hàng trống bên dưới, như trong ô gộp.</translation>
    </message>
    <message>
      <source>The columns have no headers. Column {column} was taken for the shots’ positions, since the times grow with the distance from them. If it is something else, head the columns or use --columns.</source>
      <translation>Các cột không có tiêu đề. Cột {column} được coi là vị trí các điểm nổ, vì thời gian tăng theo khoảng cách tới chúng. Nếu không phải vậy, hãy đặt tiêu đề cho các cột hoặc dùng --columns.</translation>
    </message>
    <message>
      <source>A column of reverse times goes with one column of forward times T, and each needs two picks or more.</source>
      <translation>Cột thời gian ngược phải đi cùng một cột thời gian thuận T, và mỗi cột cần từ hai điểm trở lên.</translation>
    </message>
    <message>
      <source>The table does not say where its two shots stand. They were put at {forward:position} and {reverse:position}, where the nearest picks run down to zero time. Check that, above all for a shot far off the end.</source>
      <translation>Bảng không cho biết hai điểm nổ ở đâu. Chúng được đặt tại {forward:position} và {reverse:position}, nơi thời gian của các điểm gần nhất giảm về 0. Hãy kiểm tra, nhất là với điểm nổ ở xa ngoài tuyến.</translation>
    </message>
    <message>
      <source>Both columns of times grow with X, so X was taken as the distance from each shot. The shots were put at {forward:position} and {reverse:position}, as if they shared their receivers.</source>
      <translation>Cả hai cột thời gian đều tăng theo X, nên X được coi là khoảng cách tới từng điểm nổ. Các điểm nổ được đặt tại {forward:position} và {reverse:position}, như khi chúng dùng chung các máy thu.</translation>
    </message>
    <message>
      <source>More columns were assigned ({given}) than the table has ({count}).</source>
      <translation>Số cột được gán ({given}) nhiều hơn số cột của bảng ({count}).</translation>
    </message>
    <message>
      <source>Some distances are in degrees and others are not: {columns}. Give them all in one way.</source>
      <translation>Một số khoảng cách tính bằng độ, số khác thì không: {columns}. Hãy dùng thống nhất một loại.</translation>
    </message>
    <message numerus="yes">
      <source>The table holds {count} [shot|shots]. Open it as a file and choose one.</source>
      <translation>
        <numerusform>Bảng có nhiều điểm nổ ({count}). Hãy mở bảng dưới dạng tệp và chọn một điểm.</numerusform>
      </translation>
    </message>
    <message>
      <source>The table needs the columns {names}, and these were not found: {missing}. Its columns of numbers are {columns}. Put those names in its first row.</source>
      <translation>Bảng cần các cột {names}; không tìm thấy: {missing}. Các cột số của bảng là {columns}. Hãy ghi các tên đó vào hàng đầu tiên.</translation>
    </message>
    <message>
      <source>Distances were taken from column {x} and times from column {t}.</source>
      <translation>Khoảng cách được lấy từ cột {x} và thời gian từ cột {t}.</translation>
    </message>
    <message>
      <source>Each receiver was placed at its shot plus its offset. Check that column {shot} gives the shots’ positions, not their numbers, and that column {offset} is negative to the left of a shot.</source>
      <translation>Mỗi máy thu được đặt tại vị trí điểm nổ cộng với khoảng cách. Hãy kiểm tra rằng cột {shot} ghi vị trí các điểm nổ chứ không phải số thứ tự, và cột {offset} mang dấu âm ở bên trái điểm nổ.</translation>
    </message>
    <message>
      <source>Column {column} was taken as “{name}” by its position.</source>
      <translation>Cột {column} được coi là “{name}” theo vị trí.</translation>
    </message>
    <message>
      <source>Column {column} was not used.</source>
      <translation>Cột {column} không được dùng.</translation>
    </message>
    <message>
      <source>Column {column} was taken as the picks' errors.</source>
      <translation>Cột {column} được coi là sai số của các điểm đo.</translation>
    </message>
    <message>
      <source>Read in {unit:unit}, as the header says: {columns}.</source>
      <translation>Đã đọc theo {unit:unit}, như tiêu đề ghi: {columns}.</translation>
    </message>
    <message>
      <source>Column {column} seems to be in “{unit}”, a unit that Hodograph does not know. Its numbers were read in {read_as:unit}. If that is wrong, convert them, and name the new unit in the header.</source>
      <translation>Cột {column} có vẻ dùng đơn vị “{unit}” mà Hodograph không biết. Các số đã được đọc theo {read_as:unit}. Nếu sai, hãy đổi đơn vị và ghi đơn vị mới vào tiêu đề.</translation>
    </message>
    <message>
      <source>Distances are in degrees, so the Earth is taken as a sphere.</source>
      <translation>Khoảng cách tính bằng độ nên Trái Đất được coi là hình cầu.</translation>
    </message>
    <message>
      <source>The table was read from row {start}. The numbers above it, first in row {first}, were taken as part of its heading.</source>
      <translation>Bảng được đọc từ hàng {start}. Các số phía trên, bắt đầu ở hàng {first}, được coi là phần tiêu đề.</translation>
    </message>
    <message>
      <source>Row {row} was skipped as a total or a comment: “{text}”.</source>
      <translation>Hàng {row} bị bỏ qua vì là dòng tổng hoặc chú thích: “{text}”.</translation>
    </message>
    <message>
      <source>Numbers like “{text}” in cell {cell} were read as decimals ({value:.10g}). If that mark separates thousands, choose the other decimal mark (--decimal).</source>
      <translation>Các số như “{text}” ở ô {cell} được đọc là số thập phân ({value:.10g}). Nếu dấu đó phân cách hàng nghìn, hãy chọn dấu thập phân khác (--decimal).</translation>
    </message>
    <message>
      <source>Numbers like “{text}” in cell {cell} were read as thousands ({value:.10g}). If they are decimals, choose that decimal mark (--decimal).</source>
      <translation>Các số như “{text}” ở ô {cell} được đọc là hàng nghìn ({value:.10g}). Nếu đó là số thập phân, hãy chọn dấu thập phân ấy (--decimal).</translation>
    </message>
    <message>
      <source>The header of column {column} says that its times are reduced. Set the reduction velocity of the input in the parameters (--input-reduction-velocity), or the model will be wrong.</source>
      <translation>Tiêu đề cột {column} cho biết thời gian đã được rút gọn. Hãy đặt vận tốc rút gọn của số liệu vào trong phần tham số (--input-reduction-velocity), nếu không mô hình sẽ sai.</translation>
    </message>
    <message>
      <source>Column {column} is headed as a reflection, but was read as a refracted branch. Move it to the table of reflected waves.</source>
      <translation>Cột {column} có tiêu đề là sóng phản xạ nhưng được đọc như một nhánh khúc xạ. Hãy chuyển cột sang bảng sóng phản xạ.</translation>
    </message>
    <message>
      <source>Skipped {cell}: “{text}” is not a number.</source>
      <translation>Bỏ qua {cell}: “{text}” không phải là số.</translation>
    </message>
    <message>
      <source>Skipped {cell}: a number that goes with it is missing from its row.</source>
      <translation>Bỏ qua {cell}: hàng này thiếu số đi kèm.</translation>
    </message>
    <message>
      <source>Skipped {cell}: “{text}” is a date or a time of day. Excel may have made it out of a number; format the cell as a number and type it again.</source>
      <translation>Bỏ qua {cell}: “{text}” là ngày hoặc giờ. Có thể Excel đã tự đổi từ một số; hãy định dạng ô là số rồi nhập lại.</translation>
    </message>
    <message>
      <source>Skipped {cell}: it shows ####. Widen the column in Excel and copy it again.</source>
      <translation>Bỏ qua {cell}: ô hiển thị ####. Hãy nới rộng cột trong Excel rồi chép lại.</translation>
    </message>
    <message>
      <source>Skipped {cell}: the formula “{text}” has no saved value. Open the file in Excel and save it again.</source>
      <translation>Bỏ qua {cell}: công thức “{text}” không có giá trị đã lưu. Hãy mở tệp trong Excel rồi lưu lại.</translation>
    </message>
    <message numerus="yes">
      <source>{count} more [cell was|cells were] skipped: {cells}</source>
      <translation>
        <numerusform>Còn {count} ô khác bị bỏ qua: {cells}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [error that is negative or not a number was|errors that are negative or not numbers were] taken as unknown, and [its pick|their picks] kept: {cells}.</source>
      <translation>
        <numerusform>Các sai số âm hoặc không phải số ({count}) được coi là chưa biết, điểm đo vẫn được giữ: {cells}.</numerusform>
      </translation>
    </message>
    <message>
      <source>{file} is a kind of workbook that cannot be read here. Open it in Excel or LibreOffice and use Save As, Excel Workbook (.xlsx); or copy the cells and paste them.</source>
      <translation>{file} thuộc loại sổ tính không đọc được ở đây. Hãy mở nó trong Excel hoặc LibreOffice và dùng Save As, Excel Workbook (.xlsx); hoặc sao chép các ô rồi dán vào.</translation>
    </message>
    <message>
      <source>The workbook {file} has a password. Save a copy without one, or copy the cells and paste them.</source>
      <translation>Sổ tính {file} có mật khẩu. Hãy lưu một bản không có mật khẩu, hoặc chép và dán các ô.</translation>
    </message>
    <message>
      <source>The workbook {file} is damaged or cut short. Try opening it in Excel and saving it again.</source>
      <translation>Sổ tính {file} bị hỏng hoặc bị cắt cụt. Hãy thử mở trong Excel rồi lưu lại.</translation>
    </message>
    <message>
      <source>{file} is an archive or a document, not a workbook.</source>
      <translation>{file} là tệp nén hoặc tài liệu, không phải sổ tính.</translation>
    </message>
    <message>
      <source>The workbook has no sheet “{sheet}”. Its sheets are: {sheets}.</source>
      <translation>Sổ tính không có trang “{sheet}”. Các trang hiện có: {sheets}.</translation>
    </message>
    <message>
      <source>The numbers were found on the sheet “{sheet}”.</source>
      <translation>Các số được tìm thấy ở trang “{sheet}”.</translation>
    </message>
    <message>
      <source>The sheet “{sheet}” was read. These hold numbers too, and can be chosen instead (--sheet): {others}.</source>
      <translation>Đã đọc trang “{sheet}”. Các trang sau cũng có số và có thể chọn thay thế (--sheet): {others}.</translation>
    </message>
    <message>
      <source>The sheet “{sheet}” has hidden or filtered rows or columns. They were read like the others.</source>
      <translation>Trang “{sheet}” có hàng hoặc cột bị ẩn hay bị lọc. Chúng vẫn được đọc như các hàng, cột khác.</translation>
    </message>
    <message>
      <source>The picks give a velocity of about {velocity:velocity}, which no seismic wave has. {advice}</source>
      <translation>Các điểm đo cho vận tốc khoảng {velocity:velocity}, không sóng địa chấn nào có vận tốc như vậy. {advice}</translation>
    </message>
    <message>
      <source>Are the distances in metres? Set the units (--units m,s).</source>
      <translation>Có phải khoảng cách tính bằng mét? Hãy đặt đơn vị (--units m,s).</translation>
    </message>
    <message>
      <source>Are the times in milliseconds? Set the units (--units km,ms or m,ms).</source>
      <translation>Có phải thời gian tính bằng mili giây? Hãy đặt đơn vị (--units km,ms hoặc m,ms).</translation>
    </message>
    <message>
      <source>Read in km and s, these picks would mean loose soil kilometres deep. Are they in metres and milliseconds? Set the units (--units m,ms).</source>
      <translation>Nếu đọc theo km và s, các điểm đo này có nghĩa là đất bở rời sâu hàng kilômét. Có phải chúng tính bằng mét và mili giây? Hãy đặt đơn vị (--units m,ms).</translation>
    </message>
    <message>
      <source>Check the units, the order of X and T, and whether the times are reduced.</source>
      <translation>Hãy kiểm tra đơn vị, thứ tự X và T, và thời gian có bị rút gọn không.</translation>
    </message>
  </context>
</TS>
