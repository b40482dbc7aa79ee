<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="vi" sourcelanguage="en">
  <context>
    <name>refractor</name>
    <message>
      <source>a table of shot_x, receiver_x, t or of X,T pairs; an .sgt or tx.in file; or a project</source>
      <translation>bảng shot_x, receiver_x, t hoặc các cặp X,T; tệp .sgt hoặc tx.in; hoặc một dự án</translation>
    </message>
    <message>
      <source>the number of layers, the lowest included (default: from the picks)</source>
      <translation>số lớp, kể cả lớp dưới cùng (mặc định: theo các điểm đo)</translation>
    </message>
    <message>
      <source>the top layer’s velocity (default: from the direct waves)</source>
      <translation>vận tốc lớp trên cùng (mặc định: theo sóng trực tiếp)</translation>
    </message>
    <message>
      <source>how late every time is, or “auto” to find it from the direct waves</source>
      <translation>độ trễ chung của mọi thời gian, hoặc “auto” để tìm từ sóng trực tiếp</translation>
    </message>
    <message>
      <source>whose first arrivals these are; in a file with both, which to use</source>
      <translation>đây là sóng đến đầu tiên của loại sóng nào; nếu tệp có cả hai thì dùng loại nào</translation>
    </message>
    <message>
      <source>the shot position of each X,T pair</source>
      <translation>vị trí điểm nổ của từng cặp X,T</translation>
    </message>
    <message>
      <source>a table with the columns x, elevation; or easting, northing, elevation</source>
      <translation>bảng có các cột x, elevation; hoặc easting, northing, elevation</translation>
    </message>
    <message>
      <source>Dipping refractor</source>
      <translation>Ranh giới khúc xạ nghiêng</translation>
    </message>
    <message>
      <source>Shot positions given: {given}. Shots in the table: {count}.</source>
      <translation>Số vị trí điểm nổ đã cho: {given}. Số điểm nổ trong bảng: {count}.</translation>
    </message>
    <message numerus="yes">
      <source>The table has {count} different shot [position|positions]; the limit is {limit}. Check the order of its columns.</source>
      <translation>
        <numerusform>Bảng có {count} vị trí điểm nổ khác nhau; giới hạn là {limit}. Hãy kiểm tra thứ tự các cột.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>These phases look like reflections, so their {count} [pick is|picks are] excluded: {phases}.</source>
      <translation>
        <numerusform>Các pha sau giống sóng phản xạ nên điểm đo của chúng bị loại: {phases}. Số điểm đo: {count}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Only first arrivals are used, so {count} later [pick is|picks are] excluded.</source>
      <translation>
        <numerusform>Chỉ dùng sóng đến đầu tiên, nên {count} điểm đo đến sau bị loại.</numerusform>
      </translation>
    </message>
    <message>
      <source>Shot {shot} has no position. Type it under the table, or head its columns with a text such as “x = 46”.</source>
      <translation>Điểm nổ {shot} chưa có vị trí. Hãy nhập vị trí dưới bảng, hoặc ghi trên các cột của nó một tiêu đề như “x = 46”.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick|picks] away from the shot with a time of zero or less [is|are] left out. Shots: {shots}.</source>
      <translation>
        <numerusform>Các thời gian bằng không hoặc âm ở xa điểm nổ bị bỏ qua. Số điểm đo: {count}. Điểm nổ: {shots}.</numerusform>
      </translation>
    </message>
    <message>
      <source>There are both P and S picks, and one wave is interpreted at a time. Choose it under the table, or with --wave.</source>
      <translation>Có cả điểm đo sóng P và sóng S, nhưng mỗi lần chỉ minh giải một loại sóng. Hãy chọn ở dưới bảng hoặc bằng --wave.</translation>
    </message>
    <message>
      <source>The direct waves miss the origin by about {shift:time}. If the trigger is at fault, the top layer and the depths are wrong: have the time shift found (--time-shift auto). If it is not, type a shift of 0.</source>
      <translation>Sóng trực tiếp lệch khỏi gốc tọa độ khoảng {shift:time}. Nếu do tín hiệu kích hoạt thì lớp trên cùng và các độ sâu đều sai: hãy cho tìm độ dịch thời gian (--time-shift auto). Nếu không, hãy nhập độ dịch bằng 0.</translation>
    </message>
    <message>
      <source>The time shift comes from the direct waves. A thin slow layer at the surface would look the same, and the depths would then be too small.</source>
      <translation>Độ dịch thời gian được tìm từ sóng trực tiếp. Một lớp mỏng vận tốc thấp ở bề mặt cũng cho kết quả như vậy, và khi đó các độ sâu sẽ quá nhỏ.</translation>
    </message>
    <message>
      <source>The time shift cannot be found: too few picks belong to the direct wave. Type the shift, or give the top layer’s velocity and picks near a shot.</source>
      <translation>Không tìm được độ dịch thời gian: có quá ít điểm đo thuộc sóng trực tiếp. Hãy nhập độ dịch, hoặc cho vận tốc lớp trên cùng và các điểm đo gần điểm nổ.</translation>
    </message>
    <message>
      <source>A time shift of {shift:time} leaves too few times above zero. Check it and its unit.</source>
      <translation>Với độ dịch {shift:time}, còn quá ít thời gian lớn hơn không. Hãy kiểm tra giá trị và đơn vị của nó.</translation>
    </message>
    <message>
      <source>The top layer’s {velocity:velocity} is the speed of sound in air. Check that the nearest picks are not the air wave.</source>
      <translation>Vận tốc {velocity:velocity} của lớp trên cùng bằng tốc độ âm trong không khí. Hãy kiểm tra xem các điểm đo gần nhất có phải là sóng âm không.</translation>
    </message>
    <message numerus="yes">
      <source>There [is|are] only {count} [pick|picks]. At least {needed} are needed, from two shots.</source>
      <translation>
        <numerusform>Quá ít điểm đo: {count}. Cần ít nhất {needed}, từ hai điểm nổ.</numerusform>
      </translation>
    </message>
    <message>
      <source>There is one shot only, and a single curve cannot tell a dip from a velocity. Add a shot from the other end of the spread.</source>
      <translation>Chỉ có một điểm nổ, mà một biểu đồ đơn lẻ không phân biệt được độ nghiêng với vận tốc. Hãy thêm một điểm nổ ở đầu kia của chặng đo.</translation>
    </message>
    <message>
      <source>No head wave was found: the picks follow the direct wave, at {velocity:velocity}. The spread may be too short, the lower layer may be slower, or the dip may be too steep for a head wave to return.</source>
      <translation>Không tìm thấy sóng đầu: các điểm đo theo sóng trực tiếp, với vận tốc {velocity:velocity}. Có thể chặng đo quá ngắn, lớp dưới chậm hơn, hoặc ranh giới quá dốc nên sóng đầu không trở lại mặt đất.</translation>
    </message>
    <message>
      <source>No picks belong to the direct wave, so the top layer’s velocity is unknown. Add picks near a shot, or give that velocity. Check the shot positions too.</source>
      <translation>Không có điểm đo nào thuộc sóng trực tiếp nên chưa biết vận tốc lớp trên cùng. Hãy thêm điểm đo gần điểm nổ hoặc cho vận tốc đó. Hãy kiểm tra cả vị trí các điểm nổ.</translation>
    </message>
    <message>
      <source>The head wave is clear on one curve only, from the shot at {x:length}, so its dip is unknown. The spread may be too short, or the dip too steep for a head wave to return the other way.</source>
      <translation>Sóng đầu chỉ rõ trên một biểu đồ, từ điểm nổ tại {x:length}, nên chưa biết độ nghiêng. Có thể chặng đo quá ngắn, hoặc ranh giới quá dốc nên sóng đầu không trở lại theo hướng ngược.</translation>
    </message>
    <message>
      <source>The far picks travel at {apparent:velocity}, no faster than the {above:velocity} above refractor {number}. A slower lower layer sends back no head wave, so this method cannot find its depth.</source>
      <translation>Các điểm đo xa có vận tốc {apparent:velocity}, không lớn hơn {above:velocity} ở phía trên ranh giới {number}. Lớp dưới chậm hơn không sinh sóng đầu, nên phương pháp này không tìm được độ sâu của nó.</translation>
    </message>
    <message>
      <source>Refractor {number} would dip too steeply for a head wave to return: shot down the dip, its wave is no faster than the layer above. Check how the curves are split.</source>
      <translation>Ranh giới {number} sẽ quá dốc để sóng đầu trở lại mặt đất: theo hướng dốc xuống, sóng của nó không nhanh hơn lớp phía trên. Hãy kiểm tra cách tách các biểu đồ.</translation>
    </message>
    <message>
      <source>The times given to refractor {number} do not grow with offset. Check the shot positions and the split.</source>
      <translation>Thời gian gán cho ranh giới {number} không tăng theo khoảng cách. Hãy kiểm tra vị trí điểm nổ và cách tách.</translation>
    </message>
    <message>
      <source>This split leaves refractor {number} too few picks: it needs at least {needed}. Move the crossovers, or choose fewer layers.</source>
      <translation>Cách tách này để lại quá ít điểm đo cho ranh giới {number}: cần ít nhất {needed}. Hãy dời các điểm gãy hoặc chọn ít lớp hơn.</translation>
    </message>
    <message>
      <source>The picks do not show {layers} layers. Choose fewer, or split the curves by hand.</source>
      <translation>Các điểm đo không cho thấy {layers} lớp. Hãy chọn ít lớp hơn hoặc tự tách các biểu đồ.</translation>
    </message>
    <message>
      <source>No ground at such a depth has a velocity of {velocity:velocity}. Check the units of distance and time, the far picks and the number of layers.</source>
      <translation>Không có đất đá nào ở độ sâu này có vận tốc {velocity:velocity}. Hãy kiểm tra đơn vị khoảng cách và thời gian, các điểm đo xa và số lớp.</translation>
    </message>
    <message>
      <source>Plane boundaries do not fit: the RMS is {rms:time}, but the picks scatter by only {scatter:time}. The dips and the depths under the shots are averages; the plus–minus depths follow the relief.</source>
      <translation>Ranh giới phẳng không khớp: RMS là {rms:time}, trong khi điểm đo chỉ phân tán {scatter:time}. Góc nghiêng và độ sâu dưới các điểm nổ là giá trị trung bình; độ sâu theo phương pháp t0 mới thể hiện hình dạng ranh giới.</translation>
    </message>
    <message>
      <source>The curves slow down with offset, from {near:velocity} to {far:velocity}. There may be a crest in the boundary, or a slower layer that this method cannot see.</source>
      <translation>Vận tốc biểu kiến giảm theo khoảng cách, từ {near:velocity} xuống {far:velocity}. Có thể ranh giới nhô lên, hoặc có lớp chậm hơn mà phương pháp này không thấy được.</translation>
    </message>
    <message>
      <source>The picks scatter widely about the computed curves: the RMS is {rms:time}. That is enough to hide a layer, and the ± values do not allow for one.</source>
      <translation>Các điểm đo phân tán mạnh quanh biểu đồ tính toán: RMS là {rms:time}. Mức đó đủ để che khuất một lớp, và các giá trị ± không tính đến điều này.</translation>
    </message>
    <message>
      <source>The curves bend in many small steps, as they do when velocity grows smoothly with depth. The boundaries may not be real; try one shot in the main window.</source>
      <translation>Các biểu đồ cong dần qua nhiều bậc nhỏ, như khi vận tốc tăng liên tục theo độ sâu. Các ranh giới có thể không có thật; hãy thử một điểm nổ trong cửa sổ chính.</translation>
    </message>
    <message>
      <source>The number of layers is uncertain: {layers} are shown, but {rival} would also explain the picks. Choose the number yourself to compare.</source>
      <translation>Số lớp chưa chắc chắn: đang hiển thị {layers}, nhưng {rival} lớp cũng giải thích được các điểm đo. Hãy tự chọn số lớp để so sánh.</translation>
    </message>
    <message>
      <source>There is one shot only. The dip comes from its two sides, and holds only if one plane runs under both. Add a reversed shot to check it.</source>
      <translation>Chỉ có một điểm nổ. Độ nghiêng được suy từ hai phía của nó và chỉ đúng nếu cùng một mặt phẳng nằm dưới cả hai phía. Hãy thêm điểm nổ ngược chiều để kiểm tra.</translation>
    </message>
    <message>
      <source>Refractor {number} is clear on one curve only. Its dip is unknown, so its velocity, its depth and all below it are guesses.</source>
      <translation>Ranh giới {number} chỉ rõ trên một biểu đồ. Chưa biết độ nghiêng, nên vận tốc, độ sâu của nó và mọi thứ bên dưới chỉ là phỏng đoán.</translation>
    </message>
    <message>
      <source>Refractor {number} is shot from one direction only. Its dip comes from the delays between the shots. Add a reversed shot to check it.</source>
      <translation>Ranh giới {number} chỉ được đo từ một hướng. Độ nghiêng được suy từ độ trễ giữa các điểm nổ. Hãy thêm điểm nổ ngược chiều để kiểm tra.</translation>
    </message>
    <message>
      <source>The forward and reverse curves of refractor {number} do not overlap: no receiver has its head wave from both sides. The result holds only if the boundary is plane, and there are no plus–minus depths.</source>
      <translation>Biểu đồ thuận và nghịch của ranh giới {number} không gối lên nhau: không máy thu nào có sóng đầu của nó từ cả hai phía. Kết quả chỉ đúng nếu ranh giới phẳng, và không có độ sâu theo phương pháp t0.</translation>
    </message>
    <message>
      <source>Refractor {number} has no plus–minus depths: no receiver has its head wave from both sides.</source>
      <translation>Ranh giới {number} không có độ sâu theo phương pháp t0: không máy thu nào có sóng đầu của nó từ cả hai phía.</translation>
    </message>
    <message numerus="yes">
      <source>The top layer’s velocity, and with it every depth, rests on only {count} [pick|picks] near the shots. If they are head waves already, it is lower than shown. Give it if you know it.</source>
      <translation>
        <numerusform>Vận tốc lớp trên cùng, và theo đó mọi độ sâu, chỉ dựa vào các điểm đo gần nhất: {count}. Nếu chúng đã là sóng đầu thì vận tốc này thấp hơn giá trị hiển thị. Hãy nhập nếu bạn biết.</numerusform>
      </translation>
    </message>
    <message>
      <source>The direct wave differs between shots: {low:velocity} from the shot at {slow:length}, {high:velocity} from the shot at {fast:length}. All depths use {used:velocity}, and are out in proportion.</source>
      <translation>Sóng trực tiếp khác nhau giữa các điểm nổ: {low:velocity} từ điểm nổ tại {slow:length}, {high:velocity} từ điểm nổ tại {fast:length}. Mọi độ sâu đều dùng {used:velocity} và sai lệch theo cùng tỉ lệ.</translation>
    </message>
    <message numerus="yes">
      <source>Reciprocal times disagree: {forward:time} from the shot at {left:length}, but {reverse:time} from the shot at {right:length}. Check the picks and the shot times. In all, {count} [pair disagrees|pairs disagree].</source>
      <translation>
        <numerusform>Thời gian tương hỗ không khớp: {forward:time} từ điểm nổ tại {left:length}, nhưng {reverse:time} từ điểm nổ tại {right:length}. Hãy kiểm tra điểm đo và thời điểm nổ. Số cặp không khớp: {count}.</numerusform>
      </translation>
    </message>
    <message>
      <source>Reciprocal times are not checked: no two curves reach each other’s shots.</source>
      <translation>Chưa kiểm tra thời gian tương hỗ: không có hai biểu đồ nào vươn tới điểm nổ của nhau.</translation>
    </message>
    <message>
      <source>The overtaking curves of refractor {number} from the shots at {far:length} and {near:length} are not parallel: their difference drifts by {drift:time}. They may be different waves, or velocity may grow with depth.</source>
      <translation>Các biểu đồ đuổi nhau của ranh giới {number} từ điểm nổ tại {far:length} và {near:length} không song song: hiệu của chúng thay đổi {drift:time}. Có thể đó là các sóng khác nhau, hoặc vận tốc tăng theo độ sâu.</translation>
    </message>
    <message>
      <source>The layer above refractor {number} pinches out before the shot at {x:length}. The plane model does not hold there.</source>
      <translation>Lớp phía trên ranh giới {number} vát nhọn trước khi tới điểm nổ tại {x:length}. Mô hình phẳng không còn đúng ở đó.</translation>
    </message>
    <message>
      <source>The velocity or the depth of refractor {number} is uncertain by over 25 %.</source>
      <translation>Vận tốc hoặc độ sâu của ranh giới {number} có độ bất định trên 25 %.</translation>
    </message>
    <message>
      <source>The plus–minus depth of refractor {number} is negative at {x:length}. Check the picks and the split there.</source>
      <translation>Độ sâu theo phương pháp t0 của ranh giới {number} bị âm tại {x:length}. Hãy kiểm tra điểm đo và cách tách ở đó.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick far off its curve is|picks far off their curves are] ringed on the plot and left out. The worst, at {x:length} from the shot at {shot:length}, is off by {residual:time}.</source>
      <translation>
        <numerusform>Các điểm đo lệch xa đường cong được khoanh trên đồ thị và bị bỏ qua: {count}. Điểm lệch nhất, tại {x:length} của điểm nổ ở {shot:length}, lệch {residual:time}.</numerusform>
      </translation>
    </message>
    <message>
      <source>± gives a 90 % interval, which allows for noise and for the unevenness that the picks show. A slow or thin layer that gives no first arrivals cannot be seen, and would change the depths.</source>
      <translation>± là khoảng tin cậy 90 %, có tính đến nhiễu và sự không đồng đều thể hiện trong các điểm đo. Lớp vận tốc thấp hoặc lớp mỏng không cho sóng đến đầu tiên thì không thể thấy được, và sẽ làm thay đổi các độ sâu.</translation>
    </message>
    <message>
      <source>Paste the picks of two or more shots, open a file, or press Example.</source>
      <translation>Hãy dán điểm đo của từ hai điểm nổ trở lên, mở một tệp hoặc nhấn Ví dụ.</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Độ cao</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Độ sâu</translation>
    </message>
    <message>
      <source>Plane boundaries fit poorly</source>
      <translation>Ranh giới phẳng khớp kém</translation>
    </message>
    <message>
      <source>Composite curve</source>
      <translation>Biểu đồ tổng hợp</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Độ lệch</translation>
    </message>
    <message>
      <source>Position on the line</source>
      <translation>Vị trí trên tuyến</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Thời gian</translation>
    </message>
    <message>
      <source>Blunder</source>
      <translation>Sai số thô</translation>
    </message>
    <message>
      <source>Computed</source>
      <translation>Tính toán</translation>
    </message>
    <message>
      <source>Plane boundary</source>
      <translation>Ranh giới phẳng</translation>
    </message>
    <message>
      <source>Depth circle</source>
      <translation>Đường tròn độ sâu</translation>
    </message>
    <message>
      <source>Sampled by rays</source>
      <translation>Đoạn có tia đi qua</translation>
    </message>
    <message>
      <source>Plus–minus depths</source>
      <translation>Độ sâu theo phương pháp t0</translation>
    </message>
    <message>
      <source>From one direction only</source>
      <translation>Chỉ từ một hướng</translation>
    </message>
    <message>
      <source>not given</source>
      <translation>chưa cho</translation>
    </message>
    <message>
      <source>from the direct waves</source>
      <translation>theo sóng trực tiếp</translation>
    </message>
    <message>
      <source>Shots</source>
      <translation>Các điểm nổ</translation>
    </message>
    <message>
      <source>Ground surface</source>
      <translation>Địa hình</translation>
    </message>
    <message>
      <source>from the picks</source>
      <translation>theo các điểm đo</translation>
    </message>
    <message>
      <source>Number of layers</source>
      <translation>Số lớp</translation>
    </message>
    <message>
      <source>Top layer’s velocity</source>
      <translation>Vận tốc lớp trên cùng</translation>
    </message>
    <message>
      <source>First arrivals of</source>
      <translation>Sóng đến đầu tiên</translation>
    </message>
    <message>
      <source>P waves</source>
      <translation>Sóng P</translation>
    </message>
    <message>
      <source>S waves</source>
      <translation>Sóng S</translation>
    </message>
    <message>
      <source>Time shift</source>
      <translation>Độ dịch thời gian</translation>
    </message>
    <message>
      <source>How late every time is. It is taken off all picks.</source>
      <translation>Độ trễ chung của mọi thời gian. Giá trị này được trừ khỏi mọi điểm đo.</translation>
    </message>
    <message>
      <source>Find</source>
      <translation>Tự tìm</translation>
    </message>
    <message>
      <source>Find the time shift from the direct waves</source>
      <translation>Tìm độ dịch thời gian từ sóng trực tiếp</translation>
    </message>
    <message>
      <source>The lowest layer counts too: one refractor makes two layers.</source>
      <translation>Tính cả lớp dưới cùng: một ranh giới là hai lớp.</translation>
    </message>
    <message>
      <source>Position of shot {number}</source>
      <translation>Vị trí điểm nổ {number}</translation>
    </message>
    <message>
      <source>Refractor {number}</source>
      <translation>Ranh giới {number}</translation>
    </message>
    <message>
      <source>Direct wave</source>
      <translation>Sóng trực tiếp</translation>
    </message>
    <message>
      <source>Layers: {layers} · Dip: {dip}° · RMS: {rms}</source>
      <translation>Số lớp: {layers} · Góc nghiêng: {dip}° · RMS: {rms}</translation>
    </message>
    <message>
      <source>± is a 90 % interval</source>
      <translation>± là khoảng tin cậy 90 %</translation>
    </message>
    <message>
      <source>Apparent velocities of each curve</source>
      <translation>Vận tốc biểu kiến của từng biểu đồ</translation>
    </message>
    <message>
      <source>Reciprocal times</source>
      <translation>Thời gian tương hỗ</translation>
    </message>
    <message>
      <source>Overtaking curves</source>
      <translation>Các biểu đồ đuổi nhau</translation>
    </message>
    <message>
      <source>True S velocity</source>
      <translation>Vận tốc thực của sóng S</translation>
    </message>
    <message>
      <source>True velocity</source>
      <translation>Vận tốc thực</translation>
    </message>
    <message>
      <source>Apparent velocity toward +x</source>
      <translation>Vận tốc biểu kiến về phía +x</translation>
    </message>
    <message>
      <source>Apparent velocity toward −x</source>
      <translation>Vận tốc biểu kiến về phía −x</translation>
    </message>
    <message>
      <source>Critical angle</source>
      <translation>Góc tới hạn</translation>
    </message>
    <message>
      <source>Dip, positive down toward +x</source>
      <translation>Góc nghiêng, dương khi sâu dần về +x</translation>
    </message>
    <message>
      <source>Shot at</source>
      <translation>Điểm nổ tại</translation>
    </message>
    <message>
      <source>Normal depth</source>
      <translation>Độ sâu pháp tuyến</translation>
    </message>
    <message>
      <source>Vertical depth</source>
      <translation>Độ sâu thẳng đứng</translation>
    </message>
    <message>
      <source>Toward</source>
      <translation>Hướng</translation>
    </message>
    <message>
      <source>Left shot</source>
      <translation>Điểm nổ trái</translation>
    </message>
    <message>
      <source>Right shot</source>
      <translation>Điểm nổ phải</translation>
    </message>
    <message>
      <source>Forward time</source>
      <translation>Thời gian thuận</translation>
    </message>
    <message>
      <source>Reverse time</source>
      <translation>Thời gian nghịch</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Hiệu số</translation>
    </message>
    <message>
      <source>Far shot</source>
      <translation>Điểm nổ xa</translation>
    </message>
    <message>
      <source>Near shot</source>
      <translation>Điểm nổ gần</translation>
    </message>
    <message>
      <source>Drift</source>
      <translation>Độ trôi</translation>
    </message>
    <message>
      <source>parallel</source>
      <translation>song song</translation>
    </message>
    <message>
      <source>not parallel</source>
      <translation>không song song</translation>
    </message>
    <message>
      <source>Ground elevation</source>
      <translation>Độ cao mặt đất</translation>
    </message>
    <message>
      <source>Boundary elevation</source>
      <translation>Độ cao ranh giới</translation>
    </message>
    <message>
      <source>Velocity from the minus times</source>
      <translation>Vận tốc theo biểu đồ hiệu</translation>
    </message>
    <message>
      <source>Shot {number}</source>
      <translation>Điểm nổ {number}</translation>
    </message>
    <message>
      <source>X is the receiver’s position on the line, not its distance from the shot.</source>
      <translation>X là vị trí máy thu trên tuyến, không phải khoảng cách tới điểm nổ.</translation>
    </message>
    <message>
      <source>Give the picks to</source>
      <translation>Gán điểm đo cho</translation>
    </message>
    <message>
      <source>The picks with the computed curves, and under them the layers that were found.</source>
      <translation>Các điểm đo cùng biểu đồ tính toán, bên dưới là các lớp tìm được.</translation>
    </message>
    <message>
      <source>The composite curves among the picks that make them, and the residuals.</source>
      <translation>Các biểu đồ tổng hợp cùng những điểm đo tạo nên chúng, và độ lệch.</translation>
    </message>
    <message>
      <source>The ground is taken as uniform layers between plane, dipping boundaries. Each head wave is fitted for all the shots together by an intercept time and two apparent velocities. Snell's law then carries it down through the layers above, and gives the true velocity, the dip and the depth. Depths under the receivers come from the composite curves by the plus–minus (t0) method. The errors are 90 % intervals, and allow for uneven ground. A thin or a slow layer can go unseen in first arrivals.</source>
      <translation>Môi trường được coi là các lớp đồng nhất với ranh giới phẳng, nghiêng. Mỗi sóng đầu được khớp chung cho mọi điểm nổ bằng một thời gian cắt và hai vận tốc biểu kiến. Theo định luật Snell, sóng được đưa xuống qua các lớp phía trên để có vận tốc thực, góc nghiêng và độ sâu. Độ sâu dưới các máy thu được tính từ biểu đồ tổng hợp bằng phương pháp cộng–trừ (t0). Sai số là khoảng 90 %, có tính đến môi trường không đều. Một lớp mỏng hoặc vận tốc thấp có thể không lộ ra ở sóng đến đầu tiên.</translation>
    </message>
    <message>
      <source>Finding velocities from refracted-wave travel-time curves, and constructing the refracting boundary. Lecture notes, in Russian.</source>
      <translation>Xác định vận tốc từ biểu đồ thời khoảng sóng khúc xạ và dựng ranh giới khúc xạ. Bài giảng, tiếng Nga.</translation>
    </message>
    <message>
      <source>Depths and true velocities of dipping layers, from shots at both ends of a spread</source>
      <translation>Độ sâu và vận tốc thực của các lớp nghiêng, từ các điểm nổ ở hai đầu chặng đo</translation>
    </message>
    <message>
      <source>Drop your own crossovers and split every curve automatically</source>
      <translation>Bỏ các điểm gãy bạn đã đặt và tự động tách mọi biểu đồ</translation>
    </message>
    <message>
      <source>Split automatically</source>
      <translation>Tách tự động</translation>
    </message>
    <message>
      <source>These shots will take the place of the project’s picks. Undo brings those back.</source>
      <translation>Các điểm nổ này sẽ thay cho các điểm đo của dự án. Có thể lấy lại bằng lệnh Hoàn tác.</translation>
    </message>
    <message>
      <source>Replace the picks</source>
      <translation>Thay các điểm đo</translation>
    </message>
    <message>
      <source>1.  In Excel, copy the picks of two or more shots: a pair of columns, X and T, for each.
2.  Press Ctrl+V here, or drop a file on this window.
3.  Check the position of each shot, under the table. The section appears by itself.</source>
      <translation>1.  Trong Excel, sao chép điểm đo của từ hai điểm nổ trở lên: mỗi điểm nổ một cặp cột X và T.
2.  Nhấn Ctrl+V tại đây, hoặc thả một tệp vào cửa sổ này.
3.  Kiểm tra vị trí từng điểm nổ ở dưới bảng. Mặt cắt sẽ tự hiện ra.</translation>
    </message>
    <message>
      <source>Curves and section</source>
      <translation>Biểu đồ và mặt cắt</translation>
    </message>
    <message>
      <source>Composites and residuals</source>
      <translation>Biểu đồ tổng hợp và độ lệch</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Báo cáo</translation>
    </message>
    <message>
      <source>These picks are the tool’s own, and not those of the project’s line.</source>
      <translation>Đây là điểm đo riêng của công cụ, không phải của tuyến trong dự án.</translation>
    </message>
    <message>
      <source>Use the line instead</source>
      <translation>Thay bằng tuyến</translation>
    </message>
    <message>
      <source>Add them to the project</source>
      <translation>Thêm vào dự án</translation>
    </message>
    <message>
      <source>These are the project’s shots. Edits here show in the main window too.</source>
      <translation>Đây là các điểm nổ của dự án. Chỉnh sửa ở đây cũng hiện trong cửa sổ chính.</translation>
    </message>
    <message>
      <source>The direct waves miss the origin. The trigger may be early or late.</source>
      <translation>Sóng trực tiếp không đi qua gốc tọa độ. Tín hiệu kích hoạt có thể sớm hoặc trễ.</translation>
    </message>
    <message>
      <source>Find the time shift</source>
      <translation>Tìm độ dịch thời gian</translation>
    </message>
    <message>
      <source>Crossovers of shot {number}: drag to correct</source>
      <translation>Điểm gãy của điểm nổ {number}: kéo để sửa</translation>
    </message>
    <message>
      <source>{curve}, row {row}</source>
      <translation>{curve}, hàng {row}</translation>
    </message>
  </context>
</TS>
