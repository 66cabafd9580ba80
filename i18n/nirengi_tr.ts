<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr">
 <context>
  <name>Nirengi</name>
  <message>
   <location filename="../algorithms/adjust_gnss.py" />
   <source>Adjust a GNSS network</source>
   <translation>GNSS ağını dengele</translation>
  </message>
  <message>
   <location filename="../algorithms/adjust_gnss.py" />
   <source>Adjusts GNSS baselines by least squares, and tests the model, every baseline and the control. It gives coordinates with their precision, error ellipses, flagged baselines and a report.

Only the control points need coordinates. Begin with a free datum, which tests the baselines alone, and then hold the control. For control on ED50 or another classical datum, 'Densify a national network' does all the steps in one run.</source>
   <translation>GNSS bazlarını en küçük kareler yöntemiyle dengeler; modeli, her bazı ve dayanak noktalarını test eder. Koordinatları ve duyarlıklarını, hata elipslerini, işaretlenmiş bazları ve bir rapor verir.

Yalnızca dayanak noktalarının koordinatları gerekir. Önce yalnız bazları test eden serbest datumla başlayın, sonra dayanak noktalarını sabit alın. Dayanak noktaları ED50 ya da başka bir klasik datumdaysa 'Ülke ağını sıklaştır' bütün adımları tek seferde yapar.</translation>
  </message>
  <message>
   <location filename="../algorithms/adjust_gnss.py" />
   <source>Adjustment of a GNSS network</source>
   <translation>GNSS ağı dengelemesi</translation>
  </message>
  <message>
   <location filename="../algorithms/adjust_levelling.py" />
   <source>Adjust a levelling network</source>
   <translation>Nivelman ağını dengele</translation>
  </message>
  <message>
   <location filename="../algorithms/adjust_levelling.py" />
   <source>Adjusts levelled height differences, weighted by their sigmas or their lengths, and tests the model, every line and the benchmarks.

Only the benchmarks need heights. Points that have a position appear on the map.</source>
   <translation>Nivelman yükseklik farklarını standart sapmalarına ya da geçki uzunluklarına göre ağırlıklandırarak dengeler; modeli, her hattı ve röperleri test eder.

Yalnızca röperlerin yükseklikleri gerekir. Konumu olan noktalar haritada görünür.</translation>
  </message>
  <message>
   <location filename="../algorithms/adjust_levelling.py" />
   <source>Adjustment of a levelling network</source>
   <translation>Nivelman ağı dengelemesi</translation>
  </message>
  <message>
   <location filename="../algorithms/adjust_network.py" />
   <source>Adjust a network</source>
   <translation>Ağ dengele</translation>
  </message>
  <message>
   <location filename="../algorithms/adjust_network.py" />
   <source>Adjusts GNSS baselines, total-station observations and levelling together, or any of them alone, and tests the model, every measurement and the control. Give the values as they were measured. New points need no coordinates.

With a CRS it works on the ellipsoid, and gives ellipsoidal and orthometric heights. Give a geoid where GNSS meets levelling or zenith angles. Points without a CRS are a flat local space, in which vectors are east, north and up.</source>
   <translation>GNSS bazlarını, total station ölçülerini ve nivelmanı birlikte ya da tek başına dengeler; modeli, her ölçüyü ve dayanak noktalarını test eder. Değerleri ölçüldüğü gibi verin. Yeni noktaların koordinatı gerekmez.

KRS verilirse elipsoit üzerinde çalışır, elipsoit yüksekliklerini ve ortometrik yükseklikleri verir. GNSS ile nivelman ya da başucu açıları bir aradaysa jeoit verin. KRS'si olmayan noktalar düz bir yerel uzaydadır; orada vektörler doğu, kuzey ve yukarı bileşenleridir.</translation>
  </message>
  <message>
   <location filename="../algorithms/adjust_network.py" />
   <source>The baselines among the tested observations.</source>
   <translation>Test edilen ölçülerin yalnızca bazları.</translation>
  </message>
  <message>
   <location filename="../algorithms/adjust_network.py" />
   <source>Tested baselines</source>
   <translation>Test edilen bazlar</translation>
  </message>
  <message>
   <location filename="../algorithms/adjust_network.py" />
   <source>Adjustment of a network</source>
   <translation>Ağ dengelemesi</translation>
  </message>
  <message>
   <location filename="../algorithms/adjust_terrestrial.py" />
   <source>Adjust a total-station network</source>
   <translation>Total station ağını dengele</translation>
  </message>
  <message>
   <location filename="../algorithms/adjust_terrestrial.py" />
   <source>Adjusts directions, distances, angles and azimuths in the plane, and with slope distances, zenith angles and height differences in space. It tests the model, every observation and the control.

New points need no coordinates. The values count as already in the map plane unless you switch the reduction on. Points without a CRS are a local grid.</source>
   <translation>Doğrultu, kenar, açı ve azimutları düzlemde; eğik uzunluk, başucu açısı ve yükseklik farklarıyla birlikte üç boyutta dengeler. Modeli, her ölçüyü ve dayanak noktalarını test eder.

Yeni noktaların koordinatları gerekmez. İndirgemeyi açmazsanız ölçüler projeksiyon düzlemine indirgenmiş sayılır. KRS'si olmayan noktalar yerel sistemdedir.</translation>
  </message>
  <message>
   <location filename="../algorithms/adjust_terrestrial.py" />
   <source>Additive constant (mm)</source>
   <translation>Toplam sabiti (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/adjust_terrestrial.py" />
   <source>Adjustment of a total-station network</source>
   <translation>Total station ağı dengelemesi</translation>
  </message>
  <message>
   <location filename="../algorithms/analyse_network.py" />
   <source>Analyse a network</source>
   <translation>Ağı analiz et</translation>
  </message>
  <message>
   <location filename="../algorithms/analyse_network.py" />
   <source>Predicts how precise and how reliable a network of GNSS, total station, levelling or any mix will be, before anything is measured. It gives error ellipses, the criteria of the whole network, arrows that show where it is weak, and a grade for how well each observation is checked.

Draw the planned lines between the points, and give the precision that you expect. If every row has its measured value, the realised precision is given too.</source>
   <translation>GNSS, total station, nivelman ağının ya da bunların karışımının ne kadar duyarlı ve güvenilir olacağını ölçüden önce kestirir. Hata elipslerini, tüm ağın ölçütlerini, ağın zayıf yerlerini gösteren okları ve her ölçünün ne kadar iyi denetlendiğini verir.

Planlanan hatları noktalar arasına çizin ve beklediğiniz duyarlığı verin. Her satırın ölçü değeri varsa gerçekleşen duyarlık da verilir.</translation>
  </message>
  <message>
   <location filename="../algorithms/analyse_network.py" />
   <source>Drawn lines, or a table with from and to. If empty, every observed pair.</source>
   <translation>Çizilmiş hatlar ya da from ve to alanları olan bir tablo. Boşsa ölçülen her nokta çifti.</translation>
  </message>
  <message>
   <location filename="../algorithms/analyse_network.py" />
   <source>Pairs for the relative ellipses</source>
   <translation>Bağıl hata elipsleri için nokta çiftleri</translation>
  </message>
  <message>
   <location filename="../algorithms/analyse_network.py" />
   <source>For sessions processed together, as in 'Adjust a GNSS network'.</source>
   <translation>Birlikte değerlendirilen oturumlar için; 'GNSS ağını dengele' aracındaki gibi.</translation>
  </message>
  <message>
   <location filename="../algorithms/analyse_network.py" />
   <source>Covariances between baselines</source>
   <translation>Bazlar arası kovaryanslar</translation>
  </message>
  <message>
   <location filename="../algorithms/analyse_network.py" />
   <source>Number of principal components</source>
   <translation>Ana bileşen sayısı</translation>
  </message>
  <message>
   <location filename="../algorithms/analyse_network.py" />
   <source>A network with positions and heights gets as many again for its positions alone.</source>
   <translation>Hem konumu hem yüksekliği olan ağda, yalnız konumlar için de aynı sayıda bileşen hesaplanır.</translation>
  </message>
  <message>
   <location filename="../algorithms/analyse_network.py" />
   <source>One line for each observation, with its grade and what its blunder would do.</source>
   <translation>Her ölçü için sınıfını ve olası kaba hatasının etkisini taşıyan bir çizgi.</translation>
  </message>
  <message>
   <location filename="../algorithms/analyse_network.py" />
   <source>Reliability of the observations</source>
   <translation>Ölçülerin güvenirliği</translation>
  </message>
  <message>
   <location filename="../algorithms/analyse_network.py" />
   <source>Arrows that show where, and in which direction, the network is weak.</source>
   <translation>Ağın nerede ve hangi yönde zayıf olduğunu gösteren oklar.</translation>
  </message>
  <message>
   <location filename="../algorithms/analyse_network.py" />
   <source>Principal components</source>
   <translation>Ana bileşenler</translation>
  </message>
  <message>
   <location filename="../algorithms/analyse_network.py" />
   <source>For the observed or the chosen pairs.</source>
   <translation>Ölçülen ya da seçilen nokta çiftleri için.</translation>
  </message>
  <message>
   <location filename="../algorithms/analyse_network.py" />
   <source>Relative ellipses</source>
   <translation>Bağıl hata elipsleri</translation>
  </message>
  <message>
   <location filename="../algorithms/analyse_network.py" />
   <source>σ₀ a posteriori</source>
   <translation>Soncul σ₀</translation>
  </message>
  <message>
   <location filename="../algorithms/analyse_network.py" />
   <source>Largest detectable movement (m)</source>
   <translation>Belirlenebilir hareketin en büyüğü (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/analyse_network.py" />
   <source>Give a table of lines: GNSS baselines, total-station lines or levelling lines.</source>
   <translation>Bir hat tablosu verin: GNSS bazları, total station hatları ya da nivelman hatları.</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>Apply a transformation</source>
   <translation>Dönüşüm uygula</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>Moves a layer of points, lines or polygons, or a table of coordinates, by a transformation that was fitted or came from a densification, forwards or back.

The field outside gives each feature's distance beyond the area of the common points, where the transformation is extrapolated.</source>
   <translation>Bir nokta, çizgi ya da poligon katmanını veya bir koordinat tablosunu, hesaplanmış ya da sıklaştırmadan gelen bir dönüşümle ileri veya geri yönde dönüştürür.

outside alanı, her detayın ortak noktaların kapladığı bölgenin ne kadar dışında kaldığını verir; orada dönüşüm ekstrapolasyondur.</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>Layer or table</source>
   <translation>Katman ya da tablo</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>Any vector layer. Coordinate fields of points are replaced by the new coordinates.</source>
   <translation>Herhangi bir vektör katmanı. Noktaların koordinat alanlarına yeni koordinatlar yazılır.</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>Transformation</source>
   <translation>Dönüşüm</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>The JSON file saved by a fit or a densification.</source>
   <translation>Dönüşüm hesabının ya da sıklaştırmanın kaydettiği JSON dosyası.</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>Which way to convert</source>
   <translation>Dönüşüm yönü</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>Backwards is the exact inverse of forwards.</source>
   <translation>Geri dönüşüm, ileri dönüşümün tam tersidir.</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>Forwards, from source to target</source>
   <translation>İleri: kaynaktan hedefe</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>Backwards, from target to source</source>
   <translation>Geri: hedeften kaynağa</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>Output CRS</source>
   <translation>Çıktı KRS'si</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>Another CRS on the datum where the transformation ends. If empty, its own.</source>
   <translation>Dönüşümün vardığı datumdaki başka bir KRS. Boşsa dönüşümün kendi KRS'si.</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>Height of features that have none (m)</source>
   <translation>Yüksekliği olmayan detayların yüksekliği (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>A 3-D transformation needs one. If it is not set, that of the common points.</source>
   <translation>3B dönüşüm için gerekir. Girilmezse ortak noktaların yüksekliği alınır.</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>Transformed layer</source>
   <translation>Dönüştürülmüş katman</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>The input's features, moved.</source>
   <translation>Girdinin dönüştürülmüş detayları.</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>Features outside the common points</source>
   <translation>Ortak noktaların dışında kalan detaylar</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>These fields keep their old values: {fields}.</source>
   <translation>Şu alanlarda eski değerler kalır: {fields}.</translation>
  </message>
  <message>
   <location filename="../algorithms/apply_transformation.py" />
   <source>{name}, transformed</source>
   <translation>{name}, dönüştürülmüş</translation>
  </message>
  <message>
   <location filename="../algorithms/check_baselines.py" />
   <source>Check GNSS baselines</source>
   <translation>GNSS bazlarını kontrol et</translation>
  </message>
  <message>
   <location filename="../algorithms/check_baselines.py" />
   <source>Finds blunders before adjusting. It compares baselines with the known points and with their repeats, and closes short independent loops. Each misclosure is given in mm and ppm, held against your tolerance, and tested against its covariance.

It names the baseline that the failing checks share, and lists the baselines that nothing checks. One point with coordinates is enough to put the network on the map.</source>
   <translation>Kaba hataları dengelemeden önce bulur. Bazları bilinen noktalarla ve tekrar ölçüleriyle karşılaştırır, kısa ve bağımsız lupları kapatır. Her kapanma hatası mm ve ppm olarak verilir, hata sınırınızla karşılaştırılır ve kovaryansına göre test edilir.

Geçmeyen kontrollerin ortak bazını gösterir, hiçbir kontrole girmeyen bazları listeler. Ağı haritaya yerleştirmek için koordinatlı tek nokta yeter.</translation>
  </message>
  <message>
   <location filename="../algorithms/check_baselines.py" />
   <source>The mm and the ppm of the length add up. Set those of your contract.</source>
   <translation>mm ile uzunluğun ppm'i toplanır. Şartnamenizdeki değerleri girin.</translation>
  </message>
  <message>
   <location filename="../algorithms/check_baselines.py" />
   <source>Tolerance of repeats and loops (mm)</source>
   <translation>Tekrar ve luplar için hata sınırı (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_baselines.py" />
   <source>Tolerance of repeats and loops (ppm)</source>
   <translation>Tekrar ve luplar için hata sınırı (ppm)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_baselines.py" />
   <source>Tolerance between known points (mm)</source>
   <translation>Bilinen noktalar arası hata sınırı (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_baselines.py" />
   <source>Tolerance between known points (ppm)</source>
   <translation>Bilinen noktalar arası hata sınırı (ppm)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_baselines.py" />
   <source>Checked baselines</source>
   <translation>Kontrol edilen bazlar</translation>
  </message>
  <message>
   <location filename="../algorithms/check_levelling.py" />
   <source>Check levelling</source>
   <translation>Nivelmanı kontrol et</translation>
  </message>
  <message>
   <location filename="../algorithms/check_levelling.py" />
   <source>Finds blunders before adjusting. It compares forward with back runs, closes loops, and closes the lines from one benchmark to the next. Each misclosure is held against k · √km, and tested too where the rows have sigmas.

It names the section that the failing checks share, and lists the sections that nothing checks. Points that have a position appear on the map.</source>
   <translation>Kaba hataları dengelemeden önce bulur. Gidiş ve dönüş ölçülerini karşılaştırır, lupları ve röperden röpere hatları kapatır. Her kapanma hatası k · √km ile karşılaştırılır; satırlarda standart sapma varsa ayrıca test edilir.

Geçmeyen kontrollerin ortak kesimini gösterir, hiçbir kontrole girmeyen kesimleri listeler. Konumu olan noktalar haritada görünür.</translation>
  </message>
  <message>
   <location filename="../algorithms/check_levelling.py" />
   <source>Fields: id, h_ortho and role. The points whose role is fixed or datum are the benchmarks. Coordinates serve only the map.</source>
   <translation>Alanlar: id, h_ortho ve role. Rolü fixed ya da datum olan noktalar röperdir. Koordinatlar yalnızca harita içindir.</translation>
  </message>
  <message>
   <location filename="../algorithms/check_levelling.py" />
   <source>The k of k · √km. Set that of your contract.</source>
   <translation>k · √km bağıntısındaki k. Şartnamenizdeki değeri girin.</translation>
  </message>
  <message>
   <location filename="../algorithms/check_levelling.py" />
   <source>Tolerance of forward and back runs (mm per √km)</source>
   <translation>Gidiş-dönüş hata sınırı (mm/√km)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_levelling.py" />
   <source>Tolerance of loops (mm per √km)</source>
   <translation>Lup hata sınırı (mm/√km)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_levelling.py" />
   <source>Tolerance between benchmarks (mm per √km)</source>
   <translation>Röperler arası hata sınırı (mm/√km)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_levelling.py" />
   <source>Checked height differences</source>
   <translation>Kontrol edilen yükseklik farkları</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Check total-station observations</source>
   <translation>Total station ölçülerini kontrol et</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Finds blunders before adjusting. It reduces faces and rounds to means, compares reciprocal sights, and finds and closes the traverses: angular, along, across and in height. Each misclosure is held against your tolerance, and tested against its sigma.

It names the likeliest station or leg of a blunder. The report has the traverse sheets, and the means are a table that is ready to adjust.</source>
   <translation>Dengelemeden önce kaba hataları bulur. Dürbün durumlarının ve silsilelerin ortalamasını alır, karşılıklı ölçüleri karşılaştırır, poligonları bulur ve açı, boyuna, enine ve yükseklik kapanmalarını hesaplar. Her kapanma hatası, verdiğiniz hata sınırıyla karşılaştırılır ve standart sapmasına göre test edilir.

Kaba hatanın en olası olduğu noktayı ya da kenarı belirtir. Raporda poligon hesabı çizelgeleri bulunur; ortalamalar ise dengelemeye hazır bir tablodur.</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>For a closing point stored under a new name, as in: 1087=103, 1093=104.</source>
   <translation>Yeni bir adla kaydedilmiş kapanış noktası için. Örnek: 1087=103, 1093=104.</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Other names of the same marks</source>
   <translation>Aynı noktaların diğer adları</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>How often a survey without blunders raises a false alarm.</source>
   <translation>Kaba hatasız bir ölçünün yanlış alarm verme olasılığı.</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Set that of your contract.</source>
   <translation>Şartnamenizdeki değeri girin.</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Angular tolerance (mgon per √angles)</source>
   <translation>Açı kapanma hata sınırı (mgon/√açı sayısı)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Constant part of a traverse's tolerances (mm)</source>
   <translation>Poligon hata sınırlarının sabit kısmı (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Tolerance along a traverse (mm per √legs)</source>
   <translation>Poligonun boyuna hata sınırı (mm/√kenar sayısı)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Tolerance across a traverse (mm per √km)</source>
   <translation>Poligonun enine hata sınırı (mm/√km)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Tolerance of a traverse's height (mm per √km)</source>
   <translation>Poligonun yükseklik hata sınırı (mm/√km)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Least n of a traverse's 1 : n (0 for none)</source>
   <translation>Poligonun 1 : n oranında en küçük n (0: sınır yok)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Tolerance of an angle among its rounds (mgon)</source>
   <translation>Silsileler arasında açı hata sınırı (mgon)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Tolerance of a distance among its rounds (mm)</source>
   <translation>Silsileler arasında kenar hata sınırı (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Tolerance of reciprocal sights (mm)</source>
   <translation>Karşılıklı ölçülerin hata sınırı (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Tolerance of reciprocal distances (ppm)</source>
   <translation>Karşılıklı kenarların hata sınırı (ppm)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Tolerance of reciprocal heights (ppm)</source>
   <translation>Karşılıklı yükseklik farklarının hata sınırı (ppm)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>One row for each set-up, target and type, in the angle unit of the input.</source>
   <translation>Her kurulum, hedef ve ölçü türü için, girdinin açı biriminde bir satır.</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Means</source>
   <translation>Ortalamalar</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>One line for each check, with its misclosure, tolerance and test.</source>
   <translation>Her kontrol için kapanma hatasını, hata sınırını ve testini taşıyan bir çizgi.</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Traverses</source>
   <translation>Poligonlar</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Repeats</source>
   <translation>Tekrar ölçüleri</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>The collimation and index errors of each set-up, and the spread of its rounds.</source>
   <translation>Her kurulumun kolimasyon ve indeks hataları ile silsilelerinin saçılımı.</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Set-ups</source>
   <translation>Kurulumlar</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Failing checks</source>
   <translation>Geçmeyen kontroller</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Means whose rounds disagree</source>
   <translation>Silsileleri uyuşmayan ortalamalar</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Failing repeats</source>
   <translation>Geçmeyen tekrar ölçüleri</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Failing traverses</source>
   <translation>Geçmeyen poligonlar</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Checks beyond the tolerance</source>
   <translation>Hata sınırını aşan kontroller</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Traverses closed</source>
   <translation>Kapatılan poligonlar</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Measurements that nothing checks</source>
   <translation>Hiçbir kontrole girmeyen ölçüler</translation>
  </message>
  <message>
   <location filename="../algorithms/check_terrestrial.py" />
   <source>Suspect stations and legs, the likeliest first</source>
   <translation>Şüpheli noktalar ve kenarlar, en olasıdan başlayarak</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Compare campaigns (deformation)</source>
   <translation>Kampanyaları karşılaştır (deformasyon)</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Finds which points moved between two or more campaigns of a GNSS, total-station, levelling or mixed network. It adjusts and cleans each campaign, tests the reference points, and gives every displacement with its confidence ellipse and test.

Name each row's campaign in the field epoch, or give the second campaign as layers of its own. Give the points on stable ground the role datum. With three or more dated campaigns it gives velocities too.</source>
   <translation>Bir GNSS, total station, nivelman ya da karma ağın iki veya daha çok kampanyası arasında hangi noktaların hareket ettiğini bulur. Her kampanyayı dengeler ve uyuşumsuz ölçülerden ayıklar, referans noktalarını test eder, her yer değiştirmeyi güven elipsi ve testiyle verir.

Her satırın kampanyasını epoch alanına yazın ya da ikinci kampanyayı ayrı katmanlar olarak verin. Sağlam zemindeki noktalara datum rolünü verin. Tarihli üç veya daha çok kampanyayla hızları da verir.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>How often a movement of the detectable size is found.</source>
   <translation>Belirlenebilir büyüklükteki bir hareketin ne sıklıkla bulunduğu.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Enlargement of the arrows and ellipses</source>
   <translation>Okların ve elipslerin büyütmesi</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>An arrow for each point in each later campaign, with its test.</source>
   <translation>Sonraki her kampanyada her nokta için bir ok ve testi.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Displacements</source>
   <translation>Yer değiştirmeler</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Around the tips of the arrows, and enlarged as they are.</source>
   <translation>Okların ucunda çizilir ve onlar kadar büyütülür.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Confidence ellipses of the displacements</source>
   <translation>Yer değiştirmelerin güven elipsleri</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Every point, with how it stands in the last campaign and its velocity.</source>
   <translation>Her nokta, son kampanyadaki durumu ve hızıyla.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Monitored points</source>
   <translation>İzlenen noktalar</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Circles that show what rose and what sank. Empty without heights.</source>
   <translation>Yükselen ve çöken noktaları gösteren daireler. Yükseklik yoksa boştur.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Changes of height</source>
   <translation>Yükseklik değişimleri</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Points that moved</source>
   <translation>Hareket eden noktalar</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Stable reference points</source>
   <translation>Durağan referans noktaları</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Number of points that moved</source>
   <translation>Hareket eden nokta sayısı</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>1 if the result cannot be relied on</source>
   <translation>Sonuca güvenilemiyorsa 1</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Pooled σ₀</source>
   <translation>Ortak σ₀</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Degrees of freedom</source>
   <translation>Serbestlik derecesi</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Separated by commas or spaces. Needed only where the points have no role field.</source>
   <translation>Virgül ya da boşlukla ayrılır. Yalnızca noktalarda role alanı yoksa gerekir.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Ids of reference points</source>
   <translation>Referans noktalarının adları</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>At least three points, or * for all. If empty, no strain is computed.</source>
   <translation>En az üç nokta ya da tümü için *. Boşsa gerinim hesaplanmaz.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Ids of a group for the strain</source>
   <translation>Gerinimi hesaplanacak noktalar</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Ids of reference points to release</source>
   <translation>Serbest bırakılacak referans noktaları</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>They are tested like any other point.</source>
   <translation>Diğer noktalar gibi test edilirler.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Ids of temporary stations</source>
   <translation>Geçici istasyonların adları</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>They are not the same mark in each campaign, and are not compared.</source>
   <translation>Her kampanyada aynı tesis değildirler ve karşılaştırılmazlar.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>A lone point that is farther off is taken for another mark with the same id.</source>
   <translation>Tek başına bundan daha uzağa düşen nokta, aynı adı taşıyan başka bir tesis sayılır.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Largest movement (m)</source>
   <translation>En büyük hareket (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_epochs.py" />
   <source>Where several campaigns have the id, write its campaign first, as in 2024/17.</source>
   <translation>Aynı numara birkaç kampanyada varsa önce kampanyayı yazın: 2024/17 gibi.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>Compare adjustment models</source>
   <translation>Dengeleme modellerini karşılaştır</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>Shows how much the result depends on the model. It adjusts one network under the four datums, with each choice of observation types, and with the given and with unit weights, and compares σ₀, ellipses, position errors and reliability.

Give one table of measurements. Unit weights mean σ = 1 mgon for angles and 1 cm for lengths.</source>
   <translation>Sonucun modele ne kadar bağlı olduğunu gösterir. Bir ağı dört datumda, her ölçü türü seçimiyle, hem verilen hem birim ağırlıklarla dengeler; σ₀ değerlerini, elipsleri, konum hatalarını ve güvenirliği karşılaştırır.

Tek bir ölçü tablosu verin. Birim ağırlıklarda açılar için σ = 1 mgon, uzunluklar için 1 cm alınır.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>Separated by semicolons. They are compared with the δ₀ of the run.</source>
   <translation>Noktalı virgülle ayrılır. Hesapta kullanılan δ₀ ile karşılaştırılırlar.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>Further values of δ₀</source>
   <translation>Diğer δ₀ değerleri</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>One row for each model, with all its figures.</source>
   <translation>Her model için bütün değerlerini içeren bir satır.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>Comparison of models</source>
   <translation>Modellerin karşılaştırması</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>Point by point</source>
   <translation>Nokta nokta karşılaştırma</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>The precision of each point in each model.</source>
   <translation>Her noktanın her modeldeki duyarlığı.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>Observation by observation</source>
   <translation>Ölçü ölçü karşılaştırma</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>The residual, test and reliability of each observation in each model.</source>
   <translation>Her ölçünün her modeldeki düzeltmesi, testi ve güvenirliği.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>Comparison of δ₀</source>
   <translation>δ₀ değerlerinin karşılaştırılması</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>The reliability of each observation of the free network, for each δ₀.</source>
   <translation>Serbest ağdaki her ölçünün her δ₀ için güvenirliği.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>Models that could be adjusted</source>
   <translation>Dengelenebilen modeller</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>Convert coordinates</source>
   <translation>Koordinatları çevir</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>Gives each point its geocentric, geographic and map coordinates, in any CRS or in a Gauss-Krüger or UTM zone, with or without the zone prefix. Other fields are kept.

On one datum the conversion is exact. Between datums it is only as good as the datum operation, which the log names: about 2 m between WGS 84 or TUREF and ED50. For survey accuracy, give a transformation fitted to common points.

With epochs it also moves the points by their velocities, and between realisations of the ITRF, such as from ITRF2020 today to TUREF at 2005.0.</source>
   <translation>Her noktanın jeosantrik, coğrafi ve projeksiyon koordinatlarını herhangi bir KRS'de ya da bir Gauss-Krüger veya UTM diliminde, dilim numaralı ya da numarasız verir. Diğer alanlar korunur.

Aynı datumda hesap kesindir. Datumlar arasında ise ancak günlükte adı verilen datum dönüşümü kadar doğrudur: WGS 84 ya da TUREF ile ED50 arasında yaklaşık 2 m. Jeodezik doğruluk için ortak noktalardan hesaplanmış bir dönüşüm verin.

Epok verilirse noktaları hızlarıyla kaydırır ve ITRF çözümleri arasında dönüştürür; örneğin bugünkü ITRF2020'den 2005.0 epoğundaki TUREF'e.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>Geocentric x, y, z, or east, north, or lat, lon, or the geometry. Geocentric coordinates come out only for points with h_ell.</source>
   <translation>Jeosantrik x, y, z ya da east, north ya da lat, lon ya da geometri. Jeosantrik koordinatlar yalnızca h_ell değeri olan noktalar için hesaplanır.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>With a zone chosen below, it only tells the datum. If empty, the points' own.</source>
   <translation>Aşağıda bir dilim seçilirse yalnızca datumu belirtir. Boşsa noktaların kendi KRS'si.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>Projection</source>
   <translation>Projeksiyon</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>Gauss-Krüger has the scale 1 on its central meridian, and UTM 0.9996. With no output CRS, points that are not projected go to their 3° zone.</source>
   <translation>Dilim orta meridyeninde ölçek Gauss-Krüger'de 1, UTM'de 0.9996'dır. Çıktı KRS'si yoksa projeksiyonsuz noktalar kendi 3°'lik dilimlerine çevrilir.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>That of the output CRS</source>
   <translation>Çıktı KRS'sinin projeksiyonu</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>Gauss-Krüger, 3° zone</source>
   <translation>Gauss-Krüger, 3°'lik dilim</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>Gauss-Krüger, 6° zone</source>
   <translation>Gauss-Krüger, 6°'lik dilim</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>UTM, 6° zone</source>
   <translation>UTM, 6°'lik dilim</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>Central meridian of the zone (°)</source>
   <translation>Dilim orta meridyeni (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>If it is not set, the zone is that of the points' centre.</source>
   <translation>Girilmezse noktaların merkezinin düştüğü dilim alınır.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>Put the zone number before the easting</source>
   <translation>Dilim numarasını sağa değerin önüne yaz</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>In the 3° zone of 33°, for example, 500 000 becomes 11 500 000.</source>
   <translation>Örneğin orta meridyeni 33° olan 3°'lik dilimde 500 000, 11 500 000 olur.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>Converted points</source>
   <translation>Çevrilmiş noktalar</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>The input's rows, with their coordinates in every form.</source>
   <translation>Girdinin satırları, her türden koordinatlarıyla.</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>CRS of the converted points</source>
   <translation>Çevrilmiş noktaların KRS'si</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>Name of the datum operation</source>
   <translation>Datum dönüşümünün adı</translation>
  </message>
  <message>
   <location filename="../algorithms/convert_coordinates.py" />
   <source>Accuracy of the datum operation (m)</source>
   <translation>Datum dönüşümünün doğruluğu (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Deliver a list, a DXF and a plan</source>
   <translation>Liste, DXF ve kanava teslim et</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Makes the client's files from the points of any adjustment: a rounded coordinate list, a DXF for CAD, and a PDF plan whose layout stays editable in the project.

Add the tested baselines or observations to draw the network's lines. The files say so if the adjustment failed or was free.</source>
   <translation>Herhangi bir dengelemenin noktalarından işverene verilecek dosyaları üretir: yuvarlanmış bir koordinat listesi, CAD için bir DXF ve düzeni projede değiştirilebilir kalan bir PDF kanava.

Ağın kenarlarını çizmek için test edilmiş bazları veya ölçüleri ekleyin. Dengeleme başarısız ya da serbest ise dosyalarda belirtilir.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>The points that an adjustment gave. The ellipses are drawn from their fields.</source>
   <translation>Bir dengelemenin verdiği noktalar. Elipsler bunların alanlarından çizilir.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Adjusted points</source>
   <translation>Dengelenmiş noktalar</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>From the same adjustment. Each observed pair of points is drawn as one line.</source>
   <translation>Aynı dengelemeden. Ölçülen her nokta çifti tek çizgiyle gösterilir.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Tested observations</source>
   <translation>Test edilen ölçüler</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Only if the layer has none, as a CSV file. Nothing is transformed.</source>
   <translation>Yalnızca katmanın KRS'si yoksa (CSV dosyası gibi). Dönüşüm yapılmaz.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>CRS of the points</source>
   <translation>Noktaların KRS'si</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>If empty, today's. It is written as you type it.</source>
   <translation>Boşsa bugünün tarihi. Yazdığınız gibi basılır.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Date</source>
   <translation>Tarih</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Language of the files</source>
   <translation>Dosyaların dili</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>The files can be in another language than QGIS.</source>
   <translation>Dosyalar QGIS'ten farklı bir dilde olabilir.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>The same as QGIS</source>
   <translation>QGIS ile aynı</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Every point, as a workbook (.xlsx), CSV (.csv) or plain text (.txt).</source>
   <translation>Bütün noktalar: çalışma kitabı (.xlsx), CSV (.csv) veya düz metin (.txt).</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Coordinate list</source>
   <translation>Koordinat listesi</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Points, names, heights, lines and ellipses, each on a layer of its own.</source>
   <translation>Noktalar, adlar, yükseklikler, kenarlar ve elipsler ayrı tabakalarda.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Drawing for CAD</source>
   <translation>CAD çizimi</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>At a round scale, with more sheets for the places that are too crowded to read.</source>
   <translation>Yuvarlak bir ölçekte; okunamayacak kadar sık yerler için ek paftalarla.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Plan to print</source>
   <translation>Basılacak kanava</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Points delivered</source>
   <translation>Teslim edilen nokta sayısı</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Scale of the plan, 1 to</source>
   <translation>Kanavanın ölçek paydası</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Warnings in the files</source>
   <translation>Dosyalardaki uyarılar</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>In their order, such as “name, Y, X, H”. Y is the easting and X the northing, unless you change the axes. H is the orthometric height, h the ellipsoidal one, and “height” whichever there is. Any field of the points can be added. If empty: name, easting, northing, height.</source>
   <translation>Sırasıyla, örneğin “nokta, Y, X, H”. Eksenleri değiştirmedikçe Y sağa, X yukarı değerdir. H ortometrik, h elipsoit yüksekliği, “kot” ise hangisi varsa odur. Noktaların herhangi bir alanı eklenebilir. Boşsa: nokta, sağa, yukarı, yükseklik.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Columns of the list</source>
   <translation>Listenin sütunları</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>3 gives millimetres.</source>
   <translation>3, milimetre verir.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Decimals</source>
   <translation>Ondalık basamak sayısı</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Decimals of the heights</source>
   <translation>Yüksekliklerin ondalık basamak sayısı</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>If empty, as many as the positions have.</source>
   <translation>Boşsa konumlarınki kadar.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>x is north, y is east (as in Türkiye)</source>
   <translation>x yukarı, y sağa (Türkiye'deki gibi)</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>x is east, y is north</source>
   <translation>x sağa, y yukarı</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>What X and Y mean among the columns of the list.</source>
   <translation>Listenin sütunlarında X ve Y'nin anlamı.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Axes of the list</source>
   <translation>Listenin eksenleri</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>For CSV and plain text. A CSV file is then separated by semicolons.</source>
   <translation>CSV ve düz metin için. CSV dosyası bu durumda noktalı virgülle ayrılır.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Write a decimal comma</source>
   <translation>Ondalık ayırıcı virgül olsun</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Write headings and remarks in the list</source>
   <translation>Listeye başlıkları ve açıklamaları yaz</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Switch it off for an instrument or a program that wants the bare rows.</source>
   <translation>Yalnızca satırları isteyen bir alet veya program için kapatın.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>As large as the network needs</source>
   <translation>Ağın gerektirdiği büyüklükte</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Paper</source>
   <translation>Kâğıt</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>The sheets are landscape.</source>
   <translation>Paftalar yataydır.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>1000 gives 1:1000. If empty, the largest round scale that fits.</source>
   <translation>1000, 1:1000 verir. Boşsa sığan en büyük yuvarlak ölçek.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>From the same adjustment.</source>
   <translation>Aynı dengelemeden.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Enlargement of the ellipses</source>
   <translation>Elipslerin büyütme katsayısı</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>If empty, a round factor that keeps them apart. 0 leaves them out.</source>
   <translation>Boşsa elipsleri ayrık tutan yuvarlak bir çarpan. 0 ise çizilmezler.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Its layers go into a hidden group, and their files into a folder beside the PDF.</source>
   <translation>Katmanları gizli bir gruba, dosyaları da PDF'nin yanındaki bir klasöre konur.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Keep the plan's layout in the project</source>
   <translation>Kanavanın düzenini projede sakla</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>“{label}” cannot be saved as a {suffix} file. Use {suffixes}.</source>
   <translation>“{label}”, {suffix} dosyası olarak kaydedilemez. Şunları kullanın: {suffixes}.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>CRS</source>
   <translation>KRS</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Epoch</source>
   <translation>Epok</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>No point has a position, so there is no DXF, and the plan is a table.</source>
   <translation>Hiçbir noktanın konumu yok; bu yüzden DXF üretilmez, kanava yerine çizelge basılır.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>At most {limit} points can be drawn, and there are {count}. Select some of them, or skip the DXF and the plan.</source>
   <translation>En çok {limit} nokta çizilebilir, burada {count} nokta var. Bir kısmını seçin ya da DXF ve kanavayı atlayın.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Points</source>
   <translation>Noktalar</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Notes</source>
   <translation>Notlar</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>The list has these columns: {titles}.</source>
   <translation>Listenin sütunları: {titles}.</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Below each name: {height}</source>
   <translation>Her adın altında: {height}</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>List of heights</source>
   <translation>Yükseklik listesi</translation>
  </message>
  <message>
   <location filename="../algorithms/deliver.py" />
   <source>Network plan</source>
   <translation>Ağ kanavası</translation>
  </message>
  <message>
   <location filename="../algorithms/densify.py" />
   <source>Densify a national network</source>
   <translation>Ülke ağını sıklaştır</translation>
  </message>
  <message>
   <location filename="../algorithms/densify.py" />
   <source>Takes GNSS baselines and control points in a national system, such as ED50 Gauss-Krüger, and gives tested coordinates in that system.

It checks the loops, adjusts the free network, removes outliers, tests the control, and adjusts onto the points that pass, with three rotations and a scale. A rejected control point becomes a new point. Old control that scatters throughout is kept, and its scatter enters the sigmas. With a geoid it also gives orthometric heights. Total-station observations and levelling, as measured, are adjusted together with the baselines.

Three control points are the least. With four or more, a bad one can be found.</source>
   <translation>GNSS bazlarını ve ED50 Gauss-Krüger gibi bir ülke sistemindeki dayanak noktalarını alır, o sistemde test edilmiş koordinatlar verir.

Lupları denetler, ağı serbest dengeler, uyuşumsuz ölçüleri ayıklar, dayanak noktalarını test eder ve testi geçenlere üç dönüklük ve bir ölçekle dayalı dengeleme yapar. Reddedilen dayanak noktası yeni nokta olur. Bütünüyle saçılan eski dayanak noktaları korunur ve saçılımları standart sapmalara katılır. Jeoit verilirse ortometrik yükseklikleri de hesaplar. Total station ölçüleri ve nivelman, ölçüldükleri gibi, bazlarla birlikte dengelenir.

En az üç dayanak noktası gerekir. Dört ya da daha fazlasıyla hatalı olan bulunabilir.</translation>
  </message>
  <message>
   <location filename="../algorithms/densify.py" />
   <source>Points beyond it are flagged. Leave it empty for no limit.</source>
   <translation>Bunu aşan noktalar işaretlenir. Sınır istemiyorsanız boş bırakın.</translation>
  </message>
  <message>
   <location filename="../algorithms/densify.py" />
   <source>Largest allowed position error (mm)</source>
   <translation>İzin verilen en büyük konum hatası (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/densify.py" />
   <source>Largest allowed height sigma (mm)</source>
   <translation>İzin verilen en büyük yükseklik standart sapması (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/densify.py" />
   <source>Estimate three rotations and a scale</source>
   <translation>Üç dönüklük ve bir ölçek kestir</translation>
  </message>
  <message>
   <location filename="../algorithms/densify.py" />
   <source>Switch this off only for control that is in the frame of the baselines.</source>
   <translation>Yalnızca dayanak noktaları bazlarla aynı referans çerçevesindeyse kapatın.</translation>
  </message>
  <message>
   <location filename="../algorithms/densify.py" />
   <source>Stations in the GNSS frame</source>
   <translation>GNSS çerçevesindeki noktalar</translation>
  </message>
  <message>
   <location filename="../algorithms/densify.py" />
   <source>One or more stations with WGS 84 or TUREF coordinates. They fix the translations of the saved transformation, which otherwise can be metres off.</source>
   <translation>WGS 84 ya da TUREF koordinatlı bir veya daha çok nokta. Kaydedilen dönüşümün ötelemelerini belirlerler; verilmezse ötelemeler metrelerce hatalı olabilir.</translation>
  </message>
  <message>
   <location filename="../algorithms/densify.py" />
   <source>CRS of the stations in the GNSS frame</source>
   <translation>GNSS çerçevesindeki noktaların KRS'si</translation>
  </message>
  <message>
   <location filename="../algorithms/densify.py" />
   <source>Needed where their layer or file has none. WGS 84 by default.</source>
   <translation>Katmanda ya da dosyada KRS yoksa gerekir. Varsayılan WGS 84'tür.</translation>
  </message>
  <message>
   <location filename="../algorithms/densify.py" />
   <source>The rows of all three tables. If this is skipped, the tested baselines have them all.</source>
   <translation>Üç tablonun da satırları. Bu çıktı atlanırsa hepsi test edilen bazlar katmanına yazılır.</translation>
  </message>
  <message>
   <location filename="../algorithms/densify.py" />
   <source>Each control point's verdict, with its shift as an enlarged arrow.</source>
   <translation>Her dayanak noktasının test sonucu ve büyütülmüş bir okla kayıklığı.</translation>
  </message>
  <message>
   <location filename="../algorithms/densify.py" />
   <source>Control points</source>
   <translation>Dayanak noktaları</translation>
  </message>
  <message>
   <location filename="../algorithms/densify.py" />
   <source>From the GNSS frame to the control's CRS, for 'Apply a transformation'.</source>
   <translation>GNSS çerçevesinden dayanak noktalarının KRS'sine; 'Dönüşüm uygula' için.</translation>
  </message>
  <message>
   <location filename="../algorithms/densify.py" />
   <source>Ids of the rejected control points</source>
   <translation>Reddedilen dayanak noktalarının numaraları</translation>
  </message>
  <message>
   <location filename="../algorithms/densify.py" />
   <source>Ids of the control that lost only its height</source>
   <translation>Yalnızca yüksekliği reddedilen dayanak noktalarının adları</translation>
  </message>
  <message>
   <location filename="../algorithms/densify.py" />
   <source>{layer} has eastings and northings but no CRS. Choose it as “{label}”.</source>
   <translation>{layer} katmanında sağa ve yukarı değerler var ama KRS yok. “{label}” parametresinden seçin.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Fit local geoid</source>
   <translation>Yerel jeoit belirle</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Fits a surface to the geoid heights N = h − H of points that have both a GNSS and a levelled height: a polynomial, a multiquadric, an inverse-distance mean or least-squares collocation.

By default all are compared, and collocation is taken, since its sigmas hold with few points too. Test points only validate it. Points that look like blunders are flagged.

The model or its grid then gives orthometric heights. All methods but the polynomials take up to 5,000 reference points.</source>
   <translation>Hem GNSS hem nivelman yüksekliği olan noktaların N = h − H jeoit yüksekliklerine bir yüzey uydurur: polinom, multikuadrik, ters uzaklıkla ağırlıklı ortalama ya da en küçük kareler kolokasyonu.

Varsayılan olarak hepsi karşılaştırılır ve standart sapmaları az noktayla da geçerli olduğu için kolokasyon seçilir. Test noktaları yalnızca doğrulamada kullanılır. Kaba hatalı görünen noktalar işaretlenir.

Model ya da gridi daha sonra ortometrik yükseklikleri verir. Polinomlar dışındaki yöntemler en çok 5.000 referans noktası alır.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Fields: east, north, or lat, lon, or the geometry; h_ell and h_ortho, or the geoid height as undulation. Optional: id, and role, where test keeps a point out of the fit.</source>
   <translation>Alanlar: east, north ya da lat, lon ya da geometri; h_ell ve h_ortho ya da jeoit yüksekliği olarak undulation. İsteğe bağlı: id ve role; rolü test olan nokta hesaba katılmaz.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Method</source>
   <translation>Yöntem</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Collocation gives each place a sigma of its own, and smooths the points' noise.</source>
   <translation>Kollokasyon her konum için ayrı bir standart sapma verir ve noktalardaki gürültüyü süzer.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Share of test points (%)</source>
   <translation>Test noktalarının oranı (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Picked evenly and kept out of the fit, if no point has the role test.</source>
   <translation>Hiçbir noktanın rolü test değilse düzgün dağılımla seçilir ve hesaba katılmaz.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Remove blunders</source>
   <translation>Kaba hataları çıkar</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Fit again without the flagged reference points. Otherwise they are only flagged.</source>
   <translation>İşaretlenen referans noktaları olmadan yeniden hesaplar. Kapalıysa noktalar yalnızca işaretlenir.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Existing geoid raster</source>
   <translation>Mevcut jeoit rasteri</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Such as EGM2008 or a national model. The surface is fitted to its residuals.</source>
   <translation>EGM2008 ya da ulusal bir model gibi. Yüzey, bu modelden kalan farklardan geçirilir.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>For Orthometric heights and for densifying. It holds the sigmas too.</source>
   <translation>'Ortometrik yükseklikler' aracı ve sıklaştırma için. Standart sapmaları da içerir.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Geoid model</source>
   <translation>Jeoit modeli</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>A GeoTIFF of N over the reference points' hull, which PROJ's vgridshift reads.</source>
   <translation>Referans noktalarının kapladığı bölgede N değerlerini içeren, PROJ vgridshift ile okunabilen bir GeoTIFF.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Geoid grid</source>
   <translation>Jeoit gridi</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Each point with its measured and modelled N, its residual and its status.</source>
   <translation>Her nokta; ölçülen ve modelden bulunan N değeri, düzeltmesi ve durumuyla.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Geoid points</source>
   <translation>Jeoit noktaları</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>RMS at the test points, or leave-one-out (m)</source>
   <translation>Test noktalarında ya da çapraz doğrulamada KOH (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Likely blunders</source>
   <translation>Olası kaba hatalar</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Method used</source>
   <translation>Kullanılan yöntem</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Drop a polynomial's insignificant terms</source>
   <translation>Polinomun anlamsız terimlerini at</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>One at a time, the weakest first. Switch it off to keep every term.</source>
   <translation>En zayıfından başlayarak birer birer. Bütün terimleri korumak için kapatın.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Significance level</source>
   <translation>Yanılma olasılığı</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Of each term's test, and of the search for blunders as a whole.</source>
   <translation>Her terimin testi ve kaba hata aramasının bütünü için.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Trend of the multiquadric</source>
   <translation>Multikuadrik yüzeyin trendi</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>The polynomial whose residuals the multiquadric passes through.</source>
   <translation>Multikuadrik yüzey, bu polinomdan kalan farklardan geçer.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Smoothing constant of the multiquadric (m)</source>
   <translation>Multikuadrik yüzeyin yumuşatma sabiti (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>With 0 the surface has a tip at each point. Keep it below the points' spacing.</source>
   <translation>0 ise yüzey her noktada sivrilir. Nokta aralığından küçük tutun.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Power k of the inverse distance</source>
   <translation>Ters uzaklığın üssü k</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>For that method alone. The comparison of all methods tries 1 to 4.</source>
   <translation>Yalnızca o yöntem için. Bütün yöntemler karşılaştırılırken 1 ile 4 arası denenir.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Cell size of the grid (m)</source>
   <translation>Grid hücre boyutu (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>If empty, the grid is 200 to 500 cells across, by the number of points.</source>
   <translation>Boşsa grid, nokta sayısına göre 200 ile 500 hücre genişliğinde olur.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>Give a value for “{label}”.</source>
   <translation>“{label}” için bir değer girin.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_geoid.py" />
   <source>The points have no CRS, so PROJ cannot use the grid.</source>
   <translation>Noktaların KRS'si olmadığından PROJ bu gridi kullanamaz.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Fit a transformation</source>
   <translation>Dönüşüm hesapla</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Finds the transformation between two coordinate systems from points that are known in both, matched by id, and tests each of those points against the others.

The 2-D models work on eastings and northings. The 3-D ones work on geocentric coordinates, and need heights. Save the result to use it in “Apply a transformation”, or as the datum operation of a conversion or an adjustment.</source>
   <translation>İki koordinat sistemi arasındaki dönüşümü, her ikisinde de bilinen ve id alanıyla eşleştirilen noktalardan bulur; bu noktaların her birini diğerlerine göre test eder.

2B modeller sağa ve yukarı değerlerle çalışır. 3B modeller jeosantrik koordinatlarla çalışır ve yükseklik ister. Sonucu “Dönüşüm uygula” aracında ya da bir koordinat çevirmenin veya dengelemenin datum dönüşümü olarak kullanmak için kaydedin.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Fields: id; geocentric x, y, z, or east, north, or lat, lon, or the geometry; h_ell for a 3-D model. A point with the role test only checks the fit.</source>
   <translation>Alanlar: id; jeosantrik x, y, z ya da east, north ya da lat, lon ya da geometri; 3B model için h_ell. Rolü test olan nokta yalnızca dönüşümü denetler.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Needed where the layer or file has none. Leave it empty for a local grid.</source>
   <translation>Katmanda ya da dosyada KRS yoksa gerekir. Yerel sistem için boş bırakın.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Points in the source system</source>
   <translation>Kaynak sistemdeki noktalar</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>CRS of the source points</source>
   <translation>Kaynak noktaların KRS'si</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Points in the target system</source>
   <translation>Hedef sistemdeki noktalar</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>CRS of the target points</source>
   <translation>Hedef noktaların KRS'si</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Model</source>
   <translation>Model</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>They need at least 2, 3, 3 and 4 common points, and two more to test each point.</source>
   <translation>Sırasıyla en az 2, 3, 3 ve 4 ortak nokta, her noktayı test etmek için de iki nokta daha gerekir.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Remove points that fail their test</source>
   <translation>Testi geçmeyen noktaları çıkar</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>One at a time, the worst first. Otherwise they are only flagged.</source>
   <translation>En kötüsünden başlayarak birer birer. Kapalıysa yalnızca işaretlenirler.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Largest acceptable residual (m)</source>
   <translation>Kabul edilebilir en büyük düzeltme (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>A longer residual fails the fit in the report. It removes no point.</source>
   <translation>Daha büyük bir düzeltme varsa dönüşüm raporda geçmez. Hiçbir nokta çıkarılmaz.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Points to leave out</source>
   <translation>Dışarıda bırakılacak noktalar</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Ids, separated by commas. They become check points.</source>
   <translation>Virgülle ayrılmış nokta numaraları. Bunlar denetim noktası olur.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Weight the points by their sigmas</source>
   <translation>Noktaları standart sapmalarıyla ağırlıklandır</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Adds the variances from sigma_e, sigma_n and sigma_h of the two tables.</source>
   <translation>İki tablonun sigma_e, sigma_n ve sigma_h alanlarından bulunan varyansları toplar.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>The chance that any good point fails its test.</source>
   <translation>Hatasız noktalardan herhangi birinin testi geçmeme olasılığı.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Enlargement of the arrows</source>
   <translation>Okların büyütme katsayısı</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>If it is not set, a round factor is chosen from the size of the area.</source>
   <translation>Girilmezse bölgenin büyüklüğüne göre yuvarlak bir katsayı seçilir.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Plane axes of x and y in the source points</source>
   <translation>Kaynak noktalarda x ve y'nin düzlem eksenleri</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Plane axes of x and y in the target points</source>
   <translation>Hedef noktalarda x ve y'nin düzlem eksenleri</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>What x and y mean when they are not clearly geocentric. This is never guessed.</source>
   <translation>Açıkça jeosantrik değillerse x ve y'nin anlamı. Bu hiçbir zaman tahmin edilmez.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Not stated</source>
   <translation>Belirtilmedi</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>x, y, z are geocentric</source>
   <translation>x, y, z jeosantrik</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Field names of the source points</source>
   <translation>Kaynak noktaların alan adları</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Field names of the target points</source>
   <translation>Hedef noktaların alan adları</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>For one table alone, as in: east=Y_ED50; north=X_ED50.</source>
   <translation>Yalnızca bir tablo için; örneğin: east=Y_ED50; north=X_ED50.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>A JSON file with the parameters and a PROJ pipeline.</source>
   <translation>Parametreleri ve bir PROJ işlem zincirini içeren JSON dosyası.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Common points</source>
   <translation>Ortak noktalar</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Each common point with its residuals and its test.</source>
   <translation>Her ortak nokta, düzeltmeleri ve testiyle.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Transformation residuals</source>
   <translation>Dönüşüm düzeltmeleri</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Enlarged arrows from the given positions to the transformed ones.</source>
   <translation>Verilen konumlardan dönüştürülmüş konumlara büyütülmüş oklar.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Standard deviation of unit weight</source>
   <translation>Birim ağırlıklı ölçünün standart sapması</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>RMS residual (m)</source>
   <translation>Düzeltmelerin karesel ortalaması (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>Points that failed their test</source>
   <translation>Testi geçmeyen noktalar</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_transformation.py" />
   <source>PROJ pipeline</source>
   <translation>PROJ işlem zinciri</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/base.py" />
   <source>Adjustment</source>
   <translation>Dengeleme</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/base.py" />
   <source>Checks before adjusting</source>
   <translation>Dengeleme öncesi kontroller</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/base.py" />
   <source>Quality and design</source>
   <translation>Kalite ve tasarım</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/base.py" />
   <source>Geoid and heights</source>
   <translation>Jeoit ve yükseklikler</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/base.py" />
   <source>Transformations</source>
   <translation>Dönüşümler</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/base.py" />
   <source>Import and examples</source>
   <translation>İçe aktarma ve örnekler</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/declare.py" />
   <source>For an output on another datum. If empty, the project's datum transformation is used, or else the CRS's own TOWGS84, or else PROJ's most accurate one. Give a code such as EPSG:1784; the path of a saved transformation; a PROJ string such as +proj=helmert +x=84 +y=102 +z=130, from the input's datum to the output's; or a PROJ pipeline from longitude, latitude (degrees) and height to the same.</source>
   <translation>Başka datumdaki bir çıktı için. Boşsa projenin datum dönüşümü, yoksa KRS'nin kendi TOWGS84 değerleri, o da yoksa PROJ'un en doğru dönüşümü kullanılır. Şunlardan birini verin: EPSG:1784 gibi bir kod; kaydedilmiş bir dönüşümün yolu; girdi datumundan çıktı datumuna +proj=helmert +x=84 +y=102 +z=130 gibi bir PROJ dizesi; ya da boylam, enlem (derece) ve yükseklikten yine bunlara giden bir PROJ işlem zinciri.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/declare.py" />
   <source>Datum operation</source>
   <translation>Datum dönüşümü</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/declare.py" />
   <source>Language of the report</source>
   <translation>Rapor dili</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/declare.py" />
   <source>The report can be in another language than QGIS.</source>
   <translation>Raporun dili QGIS'in dilinden farklı olabilir.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/declare.py" />
   <source>Report</source>
   <translation>Rapor</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/declare.py" />
   <source>One HTML file that opens without a network and prints on A4.</source>
   <translation>İnternet bağlantısı olmadan açılan ve A4 kâğıda basılan tek bir HTML dosyası.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/failures.py" />
   <source>The computer ran out of memory. Close other programs, or use a smaller input.</source>
   <translation>Bilgisayarın belleği yetmedi. Diğer programları kapatın ya da daha küçük bir girdi kullanın.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/failures.py" />
   <source>The file {path} cannot be used: {reason}. Close it in other programs, or choose another.</source>
   <translation>{path} dosyası kullanılamıyor: {reason}. Dosyayı diğer programlarda kapatın ya da başka bir dosya seçin.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/failures.py" />
   <source>Nirengi met an error that it did not expect. Please report it with this text:
{details}</source>
   <translation>Nirengi beklenmeyen bir hatayla karşılaştı. Lütfen şu metinle birlikte bildirin:
{details}</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/failures.py" />
   <source>Nirengi needs Python packages that QGIS cannot import: {names}. Install them and restart QGIS.</source>
   <translation>Nirengi, QGIS'in yükleyemediği Python paketlerine gerek duyuyor: {names}. Bunları kurun ve QGIS'i yeniden başlatın.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/failures.py" />
   <source>In QGIS's conda environment, run “conda install {names}”.</source>
   <translation>QGIS'in conda ortamında “conda install {names}” komutunu çalıştırın.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/failures.py" />
   <source>Select {packages} in the OSGeo4W setup, or run “python -m pip install {names}” in the OSGeo4W Shell.</source>
   <translation>OSGeo4W kurulumunda {packages} paketlerini seçin ya da OSGeo4W Shell'de “python -m pip install {names}” komutunu çalıştırın.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/failures.py" />
   <source>Some macOS builds of QGIS lack them, and pip too: install the newest from qgis.org. Or run “python3 -m pip install {names}” with the Python inside QGIS.app, not the system's.</source>
   <translation>QGIS'in bazı macOS sürümlerinde bu paketler de pip de yoktur: qgis.org adresinden en yeni sürümü kurun. Ya da “python3 -m pip install {names}” komutunu sistemin Python'uyla değil, QGIS.app içindekiyle çalıştırın.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/failures.py" />
   <source>Run “flatpak run --command=pip3 org.qgis.qgis install --user {names}”.</source>
   <translation>“flatpak run --command=pip3 org.qgis.qgis install --user {names}” komutunu çalıştırın.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/failures.py" />
   <source>On Debian or Ubuntu, run “sudo apt install {packages}”. On another system, install the same with its package manager.</source>
   <translation>Debian ya da Ubuntu'da “sudo apt install {packages}” komutunu çalıştırın. Başka bir sistemde aynı paketleri sistemin paket yöneticisiyle kurun.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/job.py" />
   <source>Writing the layers…</source>
   <translation>Katmanlar yazılıyor…</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/layer_tables.py" />
   <source>“{label}” cannot be opened as a layer or a table: {value}. Check the path.</source>
   <translation>“{label}” katman ya da tablo olarak açılamıyor: {value}. Yolu kontrol edin.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/layer_tables.py" />
   <source>Cancelled.</source>
   <translation>İptal edildi.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/layer_tables.py" />
   <source>{table}: the feature {id} has several points. Split it into single points.</source>
   <translation>{table}: {id} detayında birden çok nokta var. Tekil noktalara ayırın.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/parameter_values.py" />
   <source>“{value}” is not an allowed value of “{label}” ({name}). See the parameter's help.</source>
   <translation>“{value}”, “{label}” ({name}) için geçerli bir değer değil. Parametrenin yardımına bakın.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/proj_data.py" />
   <source>PROJ's database of coordinate systems, proj.db, is missing or is of another version. Reinstall QGIS, or set the environment variable PROJ_DATA (PROJ_LIB before PROJ 9.1) to its folder and restart QGIS.</source>
   <translation>PROJ'un koordinat sistemleri veritabanı proj.db yok ya da başka bir sürüme ait. QGIS'i yeniden kurun ya da PROJ_DATA (PROJ 9.1'den önce PROJ_LIB) ortam değişkenine bu dosyanın klasörünü yazıp QGIS'i yeniden başlatın.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/survey.py" />
   <source>The angles of an imported survey are gon, and were read as such.</source>
   <translation>İçe aktarılmış bir ölçü paketinin açıları gon birimindedir ve öyle okundu.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/survey.py" />
   <source>Taken from the survey: {tables}.</source>
   <translation>Ölçü paketinden alınanlar: {tables}.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/survey.py" />
   <source>This algorithm does not use the survey's table {table}. 'Adjust a network' does.</source>
   <translation>Bu algoritma ölçü paketindeki şu tabloyu kullanmaz: {table}. 'Ağ dengele' kullanır.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/survey.py" />
   <source>The survey has other measurements too, which this algorithm does not use: {tables}.</source>
   <translation>Ölçü paketinde, bu algoritmanın kullanmadığı başka ölçüler de var: {tables}.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/writing/delivery.py" />
   <source>“{label}” is a GeoPackage. End its name in .gpkg.</source>
   <translation>“{label}” bir GeoPackage dosyasıdır. Adını .gpkg ile bitirin.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/writing/destinations.py" />
   <source>“{label}” cannot be appended to an existing layer. Save it as a layer of its own.</source>
   <translation>“{label}” var olan bir katmana eklenemez. Ayrı bir katman olarak kaydedin.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/writing/destinations.py" />
   <source>“{label}” names a layer inside {path}, which only a GeoPackage can hold. Use a .gpkg file, or give the file's name alone.</source>
   <translation>“{label}”, {path} içinde bir katman belirtiyor; bu yalnızca GeoPackage ile olur. Bir .gpkg dosyası kullanın ya da yalnız dosya adını verin.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/writing/destinations.py" />
   <source>“{first}” and “{second}” would overwrite each other in {path}. Give each its own file, or its own layer of a GeoPackage.</source>
   <translation>“{first}” ile “{second}”, {path} içinde birbirinin üzerine yazılır. Her birine ayrı bir dosya ya da ayrı bir GeoPackage katmanı verin.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/writing/destinations.py" />
   <source>“{label}” cannot be written to {path}, because that drive or share is not there. Connect it, or choose another folder.</source>
   <translation>“{label}” çıktısı {path} yoluna yazılamıyor, çünkü o sürücü ya da paylaşım yok. Sürücüyü bağlayın ya da başka bir klasör seçin.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/writing/destinations.py" />
   <source>“{label}” would replace all of {path}, which holds other data. Choose a new name.</source>
   <translation>“{label}” çıktısı, başka veriler içeren {path} klasörünün tamamını silerdi. Yeni bir ad seçin.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/writing/destinations.py" />
   <source>“{label}” cannot be written to {path}. Choose a file in a folder that you may write to.</source>
   <translation>“{label}”, {path} konumuna yazılamıyor. Yazma izniniz olan bir klasörde dosya seçin.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/writing/destinations.py" />
   <source>“{label}” cannot be saved as a {suffix} file. Use one of these: {extensions}. QGIS can export the layer to other formats from there.</source>
   <translation>“{label}” çıktısı {suffix} dosyası olarak kaydedilemez. Şunlardan birini kullanın: {extensions}. Katmanı sonra QGIS ile başka biçimlere aktarabilirsiniz.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/writing/features.py" />
   <source>{destination} would lose the rows that have no geometry. Save them as a GeoPackage.</source>
   <translation>{destination} geometrisi olmayan satırları saklayamaz. GeoPackage olarak kaydedin.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/writing/features.py" />
   <source>{destination} could not be written: {reason}</source>
   <translation>{destination} yazılamadı: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/writing/georeference.py" />
   <source>{destination} has the right coordinates, but its format has a datum shift of its own, so QGIS draws it {gap:.1f} m off. Set the layer's CRS to {crs}.</source>
   <translation>{destination} doğru koordinatları içeriyor, ancak bu biçimin kendi datum dönüşümü olduğundan QGIS katmanı {gap:.1f} m kaymış çizer. Katmanın KRS'sini {crs} yapın.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/writing/georeference.py" />
   <source>{destination} cannot hold the CRS {crs}, so its geometry is in longitude and latitude on WGS 84. Its fields are unchanged. A GeoPackage keeps any CRS.</source>
   <translation>{destination}, {crs} KRS'sini saklayamadığından geometrisi WGS 84 boylam ve enlemiyle yazıldı. Alanları değişmedi. GeoPackage her KRS'yi saklar.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/writing/georeference.py" />
   <source>{destination} can hold only longitudes and latitudes, and the result has none. Give the points their CRS, or save it as a GeoPackage.</source>
   <translation>{destination} yalnızca boylam ve enlem saklayabilir; sonuçta ise bunlar yok. Noktaların KRS'sini verin ya da GeoPackage olarak kaydedin.</translation>
  </message>
  <message>
   <location filename="../algorithms/framework/writing/protection.py" />
   <source>“{output}” would overwrite the input “{input}” in {path}. Choose another file, or name a new layer of the GeoPackage.</source>
   <translation>“{output}”, {path} içindeki “{input}” girdisinin üzerine yazılır. Başka bir dosya seçin ya da GeoPackage içinde yeni bir katman adı verin.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Import survey files</source>
   <translation>Ölçü dosyalarını içe aktar</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Reads field books of total stations and digital levels (Leica GSI, Sokkia SDR, Topcon GTS-7, Trimble M5 and JobXML, Nikon RAW, Carlson RW5), STAR*NET data, Trimble data exchange, Leica SKI ASCII, NGS G-files, B-files and GVX, SINEX, RTKLIB solutions, GNU Gama XML, and CSV, TXT or XLSX tables. The format is recognised from the content, and all the files are merged into one network.

The survey goes into the adjustments as it is. Lengths are metres and angles are gon. Stations from a GNSS processor are new points: set their role, or name the control in the adjustment.</source>
   <translation>Total station ve sayısal nivo ölçü karnelerini (Leica GSI, Sokkia SDR, Topcon GTS-7, Trimble M5 ve JobXML, Nikon RAW, Carlson RW5), STAR*NET verilerini, Trimble veri değişim, Leica SKI ASCII, NGS G, B ve GVX dosyalarını, SINEX ve RTKLIB çözümlerini, GNU Gama XML dosyalarını ve CSV, TXT ya da XLSX tablolarını okur. Biçim içerikten tanınır ve bütün dosyalar tek bir ağda birleştirilir.

Ölçü dosyası dengelemelere olduğu gibi girer. Uzunluklar metre, açılar gon birimindedir. GNSS yazılımından gelen noktalar yeni noktadır: rollerini belirleyin ya da dayanak noktalarını dengelemede belirtin.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Files</source>
   <translation>Dosyalar</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>One or more survey files or tables, or a folder of them.</source>
   <translation>Bir ya da daha çok ölçü dosyası veya tablo ya da bunları içeren bir klasör.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Folder</source>
   <translation>Klasör</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Every survey file and table directly in it is imported. Others are passed over.</source>
   <translation>Doğrudan bu klasörde bulunan her ölçü dosyası ve tablo içe aktarılır. Diğerleri atlanır.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Approximate position (latitude, longitude)</source>
   <translation>Yaklaşık konum (enlem, boylam)</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>In degrees, as in 39.92, 32.85. Used only for baselines whose files give no position: the first station is put there.</source>
   <translation>Derece biriminde; örneğin 39.92, 32.85. Yalnızca dosyasında konum bulunmayan bazlar için kullanılır: ilk nokta buraya yerleştirilir.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Station names</source>
   <translation>Nokta adları</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>New ids for the stations of survey files, as in: base=ANKR; rover1=P12. RTKLIB files name no stations. Plain tables keep their ids.</source>
   <translation>Ölçü dosyalarındaki noktalar için yeni adlar; örneğin: base=ANKR; rover1=P12. RTKLIB dosyalarında nokta adı yoktur. Düz tablolardaki adlar değişmez.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>STAR*NET options</source>
   <translation>STAR*NET seçenekleri</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>The project's options, where no listing (.lst) lies beside the data. Write them as inline options, as in: .3D; .UNITS METERS GONS; .ORDER EN.</source>
   <translation>Verinin yanında çıktı listesi (.lst) yoksa projenin seçenekleri. Satır içi seçenekler gibi yazın, örneğin: .3D; .UNITS METERS GONS; .ORDER EN.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>One GeoPackage with all the tables. Every check and adjustment takes it.</source>
   <translation>Bütün tabloları içeren tek bir GeoPackage. Her denetim ve dengeleme onu girdi olarak alır.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Survey</source>
   <translation>Ölçü paketi</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Every station, with its coordinates and role.</source>
   <translation>Her nokta, koordinatları ve rolüyle.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>GNSS baselines</source>
   <translation>GNSS bazları</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Vectors with their covariances.</source>
   <translation>Kovaryanslarıyla birlikte baz vektörleri.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Of sessions that were processed together.</source>
   <translation>Birlikte değerlendirilmiş oturumlar için.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Observations</source>
   <translation>Ölçüler</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Angles are in gon.</source>
   <translation>Açılar gon birimindedir.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Levelling</source>
   <translation>Nivelman</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Levelled height differences.</source>
   <translation>Nivelmanla ölçülen yükseklik farkları.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Correlations between observations</source>
   <translation>Ölçüler arası korelasyonlar</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>As of angles that share a sight.</source>
   <translation>Ortak kolu olan açılardaki gibi.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Covariances of the control</source>
   <translation>Dayanak noktalarının kovaryansları</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Of the positions in SINEX and Gama files.</source>
   <translation>SINEX ve Gama dosyalarındaki konumların kovaryansları.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Imported points: {points}; baselines: {baselines}; correlated pairs of baselines: {cross_covariances}; observations: {observations}; height differences: {levelling}.</source>
   <translation>İçe aktarılan noktalar: {points}; bazlar: {baselines}; korelasyonlu baz çiftleri: {cross_covariances}; ölçüler: {observations}; yükseklik farkları: {levelling}.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Choose the files or the folder to import.</source>
   <translation>İçe aktarılacak dosyaları ya da klasörü seçin.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Write the approximate position (SITE) as latitude and longitude in degrees, as in 39.92, 32.85.</source>
   <translation>Yaklaşık konumu (SITE) derece biriminde enlem ve boylam olarak yazın; örneğin 39.92, 32.85.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_survey.py" />
   <source>Write the station names (STATION_NAMES) as in: base=ANKR; rover1=P12.</source>
   <translation>Nokta adlarını (STATION_NAMES) şu biçimde yazın: base=ANKR; rover1=P12.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/any_network.py" />
   <source>Give exactly one table of measurements: baselines, observations or levelling.</source>
   <translation>Yalnızca bir ölçü tablosu verin: bazlar, ölçüler ya da nivelman.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/campaigns.py" />
   <source>Fields: id; role (datum or fixed for a reference point); rough coordinates and heights, or the geometry. Optional: components, for a reference in position or height only. Other points need not be listed.</source>
   <translation>Alanlar: id; role (referans noktası için datum ya da fixed); yaklaşık koordinatlar ve yükseklikler ya da geometri. İsteğe bağlı: yalnız konumda ya da yalnız yükseklikte referans için components. Diğer noktaların listelenmesi gerekmez.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/campaigns.py" />
   <source>Needed only where the campaigns are not in one table, with the field epoch.</source>
   <translation>Yalnızca kampanyalar epoch alanıyla tek tabloda değilse gerekir.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/campaigns.py" />
   <source>Survey of the second campaign</source>
   <translation>İkinci kampanyanın ölçü paketi</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/campaigns.py" />
   <source>GNSS baselines of the second campaign</source>
   <translation>İkinci kampanyanın GNSS bazları</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/campaigns.py" />
   <source>Observations of the second campaign</source>
   <translation>İkinci kampanyanın ölçüleri</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/campaigns.py" />
   <source>Levelling of the second campaign</source>
   <translation>İkinci kampanyanın nivelmanı</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/campaigns.py" />
   <source>Covariances between baselines of the second campaign</source>
   <translation>İkinci kampanyanın bazları arasındaki kovaryanslar</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/campaigns.py" />
   <source>Correlations between observations of the second campaign</source>
   <translation>İkinci kampanyanın ölçüleri arasındaki korelasyonlar</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/campaigns.py" />
   <source>The angles of the second survey are gon, and those of the first campaign are not. Import the first campaign too, and give both as surveys.</source>
   <translation>İkinci ölçü paketinin açıları gon, ilk kampanyanınkiler ise değil. İlk kampanyayı da içe aktarın ve ikisini de ölçü paketi olarak verin.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/control.py" />
   <source>A small table of points with its header, such as id;east;north;h_ortho, or the path of a file with one. These points are fixed, at these coordinates in place of their own.</source>
   <translation>Başlığıyla birlikte küçük bir nokta tablosu (örneğin id;east;north;h_ortho) ya da böyle bir tabloyu içeren dosyanın yolu. Bu noktalar, kendi koordinatları yerine bu koordinatlarda sabit alınır.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/control.py" />
   <source>Coordinates of the control</source>
   <translation>Dayanak noktalarının koordinatları</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/control.py" />
   <source>If empty, that of the points.</source>
   <translation>Boşsa noktalarınki kullanılır.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/control.py" />
   <source>CRS of the control</source>
   <translation>Dayanak KRS'si</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/control.py" />
   <source>Weights the fixed points instead of holding them. It adds to their own sigmas.</source>
   <translation>Sabit noktaları sabit tutmak yerine ağırlıklandırır. Kendi standart sapmalarına eklenir.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/control.py" />
   <source>Sigma of the control's positions (mm)</source>
   <translation>Dayanak konumlarının standart sapması (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/control.py" />
   <source>Sigma of the control's heights (mm)</source>
   <translation>Dayanak yüksekliklerinin standart sapması (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/epoch_change.py" />
   <source>A decimal year. With it, a change between realisations of the ITRF is made at the right epoch. For TUREF it is 2005.0 by default.</source>
   <translation>Ondalık yıl. Verilirse ITRF çözümleri arasındaki dönüşüm doğru epokta yapılır. TUREF için varsayılan 2005.0'dır.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/epoch_change.py" />
   <source>Epoch of the points</source>
   <translation>Noktaların epoğu</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/epoch_change.py" />
   <source>The points are moved to it by their velocities: the fields vel_e, vel_n, vel_h or vel_x, vel_y, vel_z, or a velocity layer or grid. By default 2005.0 for TUREF, and otherwise the epoch of the points.</source>
   <translation>Noktalar bu epoğa hızlarıyla kaydırılır: vel_e, vel_n, vel_h ya da vel_x, vel_y, vel_z alanları veya bir hız katmanı ya da gridi. Varsayılan, TUREF için 2005.0, diğerleri için noktaların epoğudur.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/epoch_change.py" />
   <source>Epoch of the output</source>
   <translation>Çıktının epoğu</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/epoch_change.py" />
   <source>Any CRS in that frame, such as TUREF for ITRF96. If empty, that of the points.</source>
   <translation>O çerçevedeki herhangi bir KRS; örneğin ITRF96 için TUREF. Boşsa noktaların çerçevesi kullanılır.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/epoch_change.py" />
   <source>Frame of the velocities</source>
   <translation>Hızların referans çerçevesi</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/epochs.py" />
   <source>Of the control's coordinates, and so of the results: 2005.0 for TUREF. The control is carried by its velocities to the date of each measurement, and the results come back. Velocities are the points' fields vel_e, vel_n, vel_h or vel_x, vel_y, vel_z, in metres a year unless the header says mm/yr. Leave it empty if the ground does not move.</source>
   <translation>Dayanak koordinatlarının, dolayısıyla sonuçların epoğu: TUREF için 2005.0. Dayanak noktaları hızlarıyla her ölçünün tarihine taşınır, sonuçlar geri getirilir. Hızlar noktaların vel_e, vel_n, vel_h ya da vel_x, vel_y, vel_z alanlarıdır; başlıkta mm/yıl yazmıyorsa birimi m/yıl'dır. Yer hareket etmiyorsa boş bırakın.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/epochs.py" />
   <source>Reference epoch</source>
   <translation>Referans epoğu</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/epochs.py" />
   <source>A decimal year such as 2024.5, for measurements that have no field date.</source>
   <translation>date alanı olmayan ölçüler için 2024.5 gibi bir ondalık yıl.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/epochs.py" />
   <source>Epoch of the survey</source>
   <translation>Ölçü epoğu</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/epochs.py" />
   <source>Stations with vel_e and vel_n, and optionally vel_h, sigma_ve and sigma_vn. Points that have no velocity of their own are interpolated between them.</source>
   <translation>vel_e ve vel_n, isteğe bağlı olarak da vel_h, sigma_ve ve sigma_vn alanları olan istasyonlar. Kendi hızı olmayan noktaların hızı bunlardan enterpolasyonla bulunur.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/epochs.py" />
   <source>Velocity layer</source>
   <translation>Hız katmanı</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/epochs.py" />
   <source>In place of the layer: a raster with bands for east, north and optionally up, in metres a year unless the bands state another unit.</source>
   <translation>Katman yerine: doğu, kuzey ve isteğe bağlı olarak düşey bantları olan bir raster. Bantlarda başka bir birim belirtilmemişse birimi m/yıl'dır.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/epochs.py" />
   <source>Velocity grid</source>
   <translation>Hız gridi</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/epochs.py" />
   <source>Sigma of the velocity grid (mm a year)</source>
   <translation>Hız gridinin standart sapması (mm/yıl)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/epochs.py" />
   <source>If empty, the grid's own bands of accuracy are used, or else 1 mm a year.</source>
   <translation>Boşsa gridin kendi doğruluk bantları, onlar da yoksa 1 mm/yıl kullanılır.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/epochs.py" />
   <source>Give either a velocity layer or a velocity grid, not both.</source>
   <translation>Ya bir hız katmanı ya da bir hız gridi verin; ikisini birden vermeyin.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/epochs.py" />
   <source>There is no velocity grid, so VELOCITY_SIGMA is not used.</source>
   <translation>Hız gridi olmadığı için VELOCITY_SIGMA kullanılmadı.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/geoid.py" />
   <source>A JSON file made by Fit local geoid. Give this or a geoid raster.</source>
   <translation>'Yerel jeoit belirle' aracının ürettiği JSON dosyası. Ya bunu ya da bir jeoit rasteri verin.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/geoid.py" />
   <source>Geoid raster</source>
   <translation>Jeoit rasteri</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/geoid.py" />
   <source>Geoid heights N in metres, such as EGM2008 or a national model.</source>
   <translation>Metre biriminde N jeoit yükseklikleri; EGM2008 ya da ulusal bir model gibi.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/geoid.py" />
   <source>Sigma of the geoid raster (m)</source>
   <translation>Jeoit rasterinin standart sapması (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/geoid.py" />
   <source>The accuracy of the raster's N. If empty, a grid made by Fit local geoid states its own, and for any other 0.1 m is assumed. A geoid model always has its own.</source>
   <translation>Rasterdeki N değerlerinin doğruluğu. Boşsa, 'Yerel jeoit belirle' ile üretilen gridin kendi değeri, diğerleri için 0.1 m alınır. Jeoit modelinin her zaman kendi değeri vardır.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/geoid.py" />
   <source>Give either a geoid model or a geoid raster, not both.</source>
   <translation>Ya bir jeoit modeli ya da bir jeoit rasteri verin; ikisini birden vermeyin.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/geoid.py" />
   <source>A geoid model has sigmas of its own, so GEOID_SIGMA is not used.</source>
   <translation>Jeoit modelinin kendi standart sapmaları olduğundan GEOID_SIGMA kullanılmadı.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/geoid.py" />
   <source>“{label}” cannot be read as a raster. Choose a geoid grid in a file, such as a GeoTIFF or a GTX.</source>
   <translation>“{label}” raster olarak okunamıyor. GeoTIFF ya da GTX gibi bir jeoit gridi dosyası seçin.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/geoid_raster.py" />
   <source>The raster {name} is in the unit {unit}. Convert its values to metres.</source>
   <translation>{name} rasterinin birimi {unit}. Değerlerini metreye çevirin.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/geoid_raster.py" />
   <source>The raster {name} has no CRS. Assign one to the layer.</source>
   <translation>{name} rasterinin KRS'si yok. Katmana bir KRS atayın.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/geoid_raster.py" />
   <source>The raster {name} is rotated or has no position. Warp it to a north-up grid.</source>
   <translation>{name} rasteri dönük ya da konumsuz. Kuzeye yönelik bir gride yeniden örnekleyin.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/geoid_raster.py" />
   <source>The geoid grid is a GeoTIFF. Give {name} the ending .tif.</source>
   <translation>Jeoit gridi bir GeoTIFF'tir. {name} dosyasına .tif uzantısını verin.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/geoid_raster.py" />
   <source>{name} cannot be read as a raster. Choose a geoid grid in a file, such as a GeoTIFF or a GTX.</source>
   <translation>{name} raster olarak okunamıyor. GeoTIFF ya da GTX gibi bir jeoit gridi dosyası seçin.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/mixed.py" />
   <source>Fields: id; geocentric x, y, z, or east, north, or lat, lon, or the geometry; h_ell, h_ortho or both; role (fixed, datum or new). Optional: components, sigma_e, sigma_n, sigma_h, geoid_n, xi_sec, eta_sec. A new point need not be listed.</source>
   <translation>Alanlar: id; jeosantrik x, y, z ya da east, north ya da lat, lon ya da geometri; h_ell, h_ortho ya da ikisi; role (fixed, datum ya da new). İsteğe bağlı: components, sigma_e, sigma_n, sigma_h, geoid_n, xi_sec, eta_sec. Yeni noktanın listede bulunması şart değildir.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/mixed.py" />
   <source>They weight the fixed points. Fields: first and second (ids of points, the same for a point's own), and nine covariances in m²: geocentric cxx to czz, or cee to chh.</source>
   <translation>Sabit noktaları ağırlıklandırır. Alanlar: first ve second (nokta adları; noktanın kendi kovaryansında ikisi aynı) ve m² biriminde dokuz kovaryans: jeosantrik cxx … czz ya da cee … chh.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/origin.py" />
   <source>the layer “{name}”</source>
   <translation>“{name}” katmanı</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/origin.py" />
   <source>control typed by the surveyor</source>
   <translation>ölçmecinin yazdığı dayanak koordinatları</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/plan.py" />
   <source>Fields: id, role (fixed, datum or new), and the geometry or coordinates. Positions from a map are good enough, and heights may be missing.</source>
   <translation>Alanlar: id, role (fixed, datum ya da new) ve geometri ya da koordinatlar. Haritadan alınan konumlar yeterlidir; yükseklikler eksik olabilir.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/plan.py" />
   <source>Lines drawn between the points, or a table with from and to. Give only one of the three kinds. The other fields are those of the adjustments, and all are optional.</source>
   <translation>Noktalar arasına çizilmiş hatlar ya da from ve to alanları olan bir tablo. Üç türden yalnızca birini verin. Diğer alanlar dengelemedekilerle aynıdır ve hepsi isteğe bağlıdır.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/plan.py" />
   <source>Lines drawn between the points, or a table with from and to. The three kinds can be mixed. The other fields are those of the adjustments, and all are optional.</source>
   <translation>Noktalar arasına çizilmiş hatlar ya da from ve to alanları olan bir tablo. Üç tür birlikte verilebilir. Diğer alanlar dengelemedekilerle aynıdır ve hepsi isteğe bağlıdır.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/plan.py" />
   <source>Total-station lines</source>
   <translation>Total station hatları</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/plan.py" />
   <source>Levelling lines</source>
   <translation>Nivelman hatları</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/plan.py" />
   <source>Observed along a total-station line</source>
   <translation>Total station hattında ölçülenler</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/plan.py" />
   <source>For lines without a type. Directions and zenith angles are observed from both ends.</source>
   <translation>Türü belirtilmeyen hatlar için. Doğrultular ve başucu açıları iki uçtan da ölçülür.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/plan.py" />
   <source>As in the rest of the plan, or else directions and a distance</source>
   <translation>Planın geri kalanı gibi; yoksa doğrultular ve bir kenar</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/plan.py" />
   <source>Directions and a distance</source>
   <translation>Doğrultular ve bir kenar</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/plan.py" />
   <source>Directions</source>
   <translation>Doğrultular</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/plan.py" />
   <source>A distance</source>
   <translation>Bir kenar</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/plan.py" />
   <source>Directions, zenith angles and a slope distance</source>
   <translation>Doğrultular, başucu açıları ve bir eğik uzunluk</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/plan.py" />
   <source>Snapping distance (m)</source>
   <translation>Yakalama uzaklığı (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/plan.py" />
   <source>How far a drawn line may end from its point. If empty, a tenth of the line's length.</source>
   <translation>Çizilen hattın ucunun noktadan ne kadar uzakta kalabileceği. Boşsa hat uzunluğunun onda biri.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/plan.py" />
   <source>Give exactly one table of lines: GNSS baselines, total-station lines or levelling lines.</source>
   <translation>Yalnızca bir hat tablosu verin: GNSS bazları, total station hatları ya da nivelman hatları.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/point_table.py" />
   <source>Z is the ellipsoidal height</source>
   <translation>Z, elipsoit yüksekliğidir</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/point_table.py" />
   <source>For the geometry's Z, and a height field of unstated type. Turn it off for heights above sea level, which a change of datum must leave as they are.</source>
   <translation>Geometrinin Z değeri ve türü belirtilmemiş yükseklik alanı için. Datum değişince aynı kalması gereken, deniz seviyesinden yüksekliklerde kapatın.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>The GeoPackage that “Import survey files” wrote, with all the tables of a job. A table that is also chosen below takes the place of the survey's.</source>
   <translation>“Ölçü dosyalarını içe aktar” ile yazılan, bir işin bütün tablolarını içeren GeoPackage. Aşağıda ayrıca seçilen bir tablo, ölçü paketindekinin yerine geçer.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Fields: id; geocentric x, y, z, or east, north, or lat, lon, or the geometry; h_ell or h_ortho; role (fixed, datum or new). Optional: components, sigma_e, sigma_n, sigma_h. A new point needs no coordinates, and need not be listed.</source>
   <translation>Alanlar: id; jeosantrik x, y, z ya da east, north ya da lat, lon ya da geometri; h_ell ya da h_ortho; role (fixed, datum ya da new). İsteğe bağlı: components, sigma_e, sigma_n, sigma_h. Yeni noktanın koordinatı gerekmez, listede bulunması da şart değildir.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Needed where the layer or file has none, and overrides its own. For geocentric coordinates it only tells the datum, WGS 84 by default. Leave it empty for a local grid.</source>
   <translation>Katmanda ya da dosyada KRS yoksa gerekir; varsa onun yerine geçer. Jeosantrik koordinatlarda yalnızca datumu belirtir, varsayılan WGS 84'tür. Yerel sistem için boş bırakın.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Plane axes of the fields x and y</source>
   <translation>x ve y alanlarının düzlem eksenleri</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Fields: from, to, and geocentric dx, dy, dz in metres. Optional: the covariance cxx, cxy, cxz, cyy, cyz, czz in m², or sigmas sx, sy, sz with correlations rxy, rxz, ryz; id, session, use. A header can state a unit, as in sx (mm).</source>
   <translation>Alanlar: from, to ve metre biriminde jeosantrik dx, dy, dz. İsteğe bağlı: m² biriminde cxx, cxy, cxz, cyy, cyz, czz kovaryansları ya da sx, sy, sz standart sapmaları ile rxy, rxz, ryz korelasyonları; id, session, use. Başlıkta birim belirtilebilir; örneğin sx (mm).</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>For sessions processed together. Fields: first and second (ids of baselines), and the nine covariances cxx to czz in m², whose first letter is the component of first.</source>
   <translation>Birlikte değerlendirilen oturumlar için. Alanlar: first ve second (baz numaraları) ile m² biriminde dokuz kovaryans (cxx … czz); ilk eksen harfi first bazının bileşenidir.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Fields: from, to, and either type (direction, distance, angle, azimuth, slope_distance, zenith, height_difference or vertical_distance) and value, or a column for each type, as in a field book. Optional: sigma, set, face, back (an angle's backsight), hi, ht, id, group, use. A header can state units, as in sigma (cc/mm).</source>
   <translation>Alanlar: from, to ile ya type (direction, distance, angle, azimuth, slope_distance, zenith, height_difference ya da vertical_distance) ve value ya da ölçü karnesindeki gibi her tür için bir sütun. İsteğe bağlı: sigma, set, face, back (açının geri bakış noktası), hi, ht, id, group, use. Başlıkta birim belirtilebilir; örneğin sigma (cc/mm).</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Angle unit</source>
   <translation>Açı birimi</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Of the angles in a table, and of their sigmas. Degrees-minutes-seconds are written as 39-55-12.3 or 39.55123, and their sigmas are seconds.</source>
   <translation>Tablodaki açıların ve standart sapmalarının birimi. Derece-dakika-saniye 39-55-12.3 ya da 39.55123 biçiminde yazılır; standart sapmaları saniyedir.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Gon</source>
   <translation>Gon</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Degrees</source>
   <translation>Derece</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Degrees-minutes-seconds</source>
   <translation>Derece-dakika-saniye</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>As for angles that share a sight. Fields: first and second (ids of observations of one type), and correlation, between -1 and 1.</source>
   <translation>Ortak kolu olan açılardaki gibi. Alanlar: first ve second (aynı türden ölçülerin numaraları) ve -1 ile 1 arasında correlation.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Fields: from, to, and dh (the height of to less that of from) in metres. Optional: sigma in metres or length_km, id, group, use. A level book has point, backsight, intermediate and foresight instead.</source>
   <translation>Alanlar: from, to ve metre biriminde dh (to yüksekliği eksi from yüksekliği). İsteğe bağlı: metre biriminde sigma ya da length_km, id, group, use. Nivelman karnesinde bunların yerine point, backsight, intermediate ve foresight bulunur.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Levelled height differences</source>
   <translation>Nivelman yükseklik farkları</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Field names</source>
   <translation>Alan adları</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>For columns that are not recognised, as in: id=Marker; sx=Error X (mm). A unit may follow in brackets. Write points.id=… for one table only, and use= to ignore a field.</source>
   <translation>Tanınmayan sütunlar için; örneğin: id=Marker; sx=Error X (mm). Ardından parantez içinde birim yazılabilir. Tek bir tablo için points.id=…, bir alanı yok saymak için use= yazın.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Text encoding</source>
   <translation>Metin kodlaması</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Of text files, such as Windows-1250. If empty, UTF-8 and UTF-16 are recognised, and anything else is read as Windows-1254.</source>
   <translation>Metin dosyalarının kodlaması; örneğin Windows-1250. Boşsa UTF-8 ve UTF-16 tanınır, diğerleri Windows-1254 olarak okunur.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Decimal mark</source>
   <translation>Ondalık ayırıcı</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Needed only where numbers such as 1,250 can be read in two ways.</source>
   <translation>Yalnızca 1,250 gibi sayılar iki türlü okunabiliyorsa gerekir.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Found from the numbers</source>
   <translation>Sayılardan belirlenir</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Point</source>
   <translation>Nokta</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>Comma</source>
   <translation>Virgül</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/tables.py" />
   <source>The survey {path} has nothing for “{label}”. Choose a table for that, or another survey.</source>
   <translation>{path} ölçü paketinde “{label}” için veri yok. Bunun için bir tablo ya da başka bir ölçü paketi seçin.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/velocity_raster.py" />
   <source>“{label}” must be a raster file with a band for east and one for north, such as a GeoTIFF.</source>
   <translation>“{label}”, GeoTIFF gibi, doğu ve kuzey için birer bandı olan bir raster dosyası olmalıdır.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/velocity_raster.py" />
   <source>Only some bands of {name} state their unit. Give it in each.</source>
   <translation>{name} dosyasında yalnız bazı bantların birimi belirtilmiş. Her bantta belirtin.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/velocity_raster.py" />
   <source>It is not clear which bands of {name} are the velocities east and north. Name them vel_e, vel_n and vel_h, or give two or three bands without names, in that order.</source>
   <translation>{name} dosyasında hangi bantların doğu ve kuzey hızları olduğu belli değil. Bantları vel_e, vel_n ve vel_h olarak adlandırın ya da bu sırayla adsız iki veya üç bant verin.</translation>
  </message>
  <message>
   <location filename="../algorithms/inputs/velocity_raster.py" />
   <source>The raster {name} is in the unit {unit}. Give its velocities in m/yr or mm/yr.</source>
   <translation>{name} rasterinin birimi {unit}. Hızları m/yr ya da mm/yr biriminde verin.</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>Load an example</source>
   <translation>Örnek yükle</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>Puts a copy of a bundled example on the map, ready for the algorithm that it is meant for. Its attribute tables show what your own tables should look like.

From the Nirengi menu, an example also opens that algorithm's dialog, filled in.</source>
   <translation>Eklentiyle gelen bir örneğin kopyasını, ilgili algoritmaya hazır biçimde haritaya ekler. Öznitelik tabloları, kendi tablolarınızın nasıl olması gerektiğini gösterir.

Nirengi menüsünden seçilen örnek, o algoritmanın penceresini de doldurulmuş olarak açar.</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>The log names the algorithm to run on it.</source>
   <translation>Çalıştırılacak algoritmanın adı günlükte yazar.</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>Example</source>
   <translation>Örnek</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>Written only if the example has such a table.</source>
   <translation>Yalnızca örnekte böyle bir tablo varsa yazılır.</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>Algorithm to run on it</source>
   <translation>Çalıştırılacak algoritma</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>Now run {algorithm} on these layers.</source>
   <translation>Şimdi bu katmanlarla {algorithm} algoritmasını çalıştırın.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Optimise a network</source>
   <translation>Ağı optimize et</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Looks for the fewest observations that meet your targets of precision and reliability. It adds the candidates that help most, drops the planned lines that are not needed, and says so if the targets cannot be met.

Give a plan, candidates, or both. Lines whose field keep is 1 always stay, and the network stays connected. The result can be given to 'Analyse a network' as it is. The limits are 1,500 unknowns, and 12,000 observations with the candidates.</source>
   <translation>Duyarlık ve güvenirlik hedeflerinizi sağlayan en az sayıda ölçüyü arar. En çok katkı veren adayları ekler, planın gerekmeyen hatlarını atar; hedeflere ulaşılamıyorsa bunu bildirir.

Bir plan, adaylar ya da ikisini birden verin. keep alanı 1 olan hatlar her zaman kalır ve ağın bütünlüğü korunur. Sonuç olduğu gibi 'Ağı analiz et' aracına verilebilir. Sınırlar 1500 bilinmeyen ve adaylarla birlikte 12 000 ölçüdür.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Rounds of exchanging lines</source>
   <translation>Hat değiştirme turu sayısı</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>After the first plan is found. More take longer, and may save a few more lines.</source>
   <translation>İlk plan bulunduktan sonra. Tur arttıkça süre uzar, birkaç hat daha azalabilir.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>The kept, added and dropped observations. The dropped ones have use = 0.</source>
   <translation>Korunan, eklenen ve atılan ölçüler. Atılanlarda use = 0 olur.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Optimised plan</source>
   <translation>Optimize edilmiş plan</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Targets met (1 or 0)</source>
   <translation>Hedefler sağlandı (1 ya da 0)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Kept observations</source>
   <translation>Korunan ölçüler</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Added observations</source>
   <translation>Eklenen ölçüler</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Dropped observations</source>
   <translation>Atılan ölçüler</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Candidate points that are taken</source>
   <translation>Plana alınan aday noktalar</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>The lines that can be observed, in the same form as the plan.</source>
   <translation>Ölçülebilecek hatlar; planla aynı biçimde.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Candidate lines</source>
   <translation>Aday hatlar</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Each gets the default precision. Pairs that are planned already are not repeated.</source>
   <translation>Her birine varsayılan duyarlık verilir. Planda bulunan çiftler yinelenmez.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Candidates: all pairs within this distance (m)</source>
   <translation>Adaylar: bu uzaklık içindeki bütün çiftler (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Points of the layer, new or fixed, that are taken only if the targets need them. Separated by commas. A field candidate does the same.</source>
   <translation>Katmandaki, yalnızca hedefler gerektirirse plana alınan yeni ya da sabit noktalar. Virgülle ayrılır. candidate (aday) alanı da aynı işi görür.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Ids of candidate points</source>
   <translation>Aday noktaların adları</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Kind of network</source>
   <translation>Ağ türü</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Needed only where there are candidates and no plan.</source>
   <translation>Yalnızca adaylar var, plan yoksa gerekir.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>That of the plan</source>
   <translation>Planın türü</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>GNSS</source>
   <translation>GNSS</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Total station</source>
   <translation>Total station</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Separated by commas, as the output shows them. A field keep does the same.</source>
   <translation>Çıktıda göründükleri gibi, virgülle ayrılır. keep alanı da aynı işi görür.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Ids of observations that must stay</source>
   <translation>Kalması gereken ölçü numaraları</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Nothing is dropped. Use it where the planned lines are measured already.</source>
   <translation>Hiçbir ölçü atılmaz. Planlanan hatlar zaten ölçülmüşse kullanın.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Keep the whole plan</source>
   <translation>Planın tamamını koru</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>A standard figure, of one sigma. If empty or 0, it is no target.</source>
   <translation>Bir standart sapma (1σ) düzeyinde. Boş ya da 0 ise hedef sayılmaz.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>For every observation. If empty or 0, it is no target.</source>
   <translation>Her ölçü için. Boş ya da 0 ise hedef sayılmaz.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Target: largest major semi-axis (mm)</source>
   <translation>Hedef: büyük yarı eksenlerin en büyüğü (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Target: largest position error (mm)</source>
   <translation>Hedef: en büyük konum hatası (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Target: largest height sigma (mm)</source>
   <translation>Hedef: en büyük yükseklik standart sapması (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Target: largest external reliability δ̄</source>
   <translation>Hedef: en büyük dış güvenirlik δ̄</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>For every observation. With 0, the plan may leave observations unchecked.</source>
   <translation>Her ölçü için. 0 ise planda denetlenmeyen ölçüler kalabilir.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Target: smallest redundancy</source>
   <translation>Hedef: en küçük fazla ölçü payı</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Of the whole network's covariance. If empty or 0, it is no target.</source>
   <translation>Bütün ağın kovaryans matrisi için. Boş ya da 0 ise hedef sayılmaz.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>The radius of the sphere that has the standard hyperellipsoid's volume. If empty or 0, it is no target.</source>
   <translation>Standart hiperelipsoitle aynı hacimdeki kürenin yarıçapı. Boş ya da 0 ise hedef sayılmaz.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Target: largest detectable bias (sigmas)</source>
   <translation>Hedef: en büyük belirlenebilir hata (σ katı)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Target: trace (mm²)</source>
   <translation>Hedef: iz (mm²)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Target: volume, as a radius (mm)</source>
   <translation>Hedef: yarıçap olarak hacim (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Target: largest eigenvalue (mm²)</source>
   <translation>Hedef: en büyük özdeğer (mm²)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Target: largest over smallest eigenvalue</source>
   <translation>Hedef: en büyük özdeğerin en küçüğe oranı</translation>
  </message>
  <message>
   <location filename="../algorithms/optimise_network.py" />
   <source>Give a plan or choose the kind of network (NETWORK_KIND). If you do both, they must agree.</source>
   <translation>Bir plan verin ya da ağ türünü (NETWORK_KIND) seçin. İkisini de yaparsanız birbirine uymalıdır.</translation>
  </message>
  <message>
   <location filename="../algorithms/orthometric_heights.py" />
   <source>Orthometric heights</source>
   <translation>Ortometrik yükseklikler</translation>
  </message>
  <message>
   <location filename="../algorithms/orthometric_heights.py" />
   <source>Turns GNSS heights into orthometric ones, H = h − N, or the reverse, with a sigma. N comes from a model made by Fit local geoid, or from any geoid raster. Points outside the geoid are flagged.

With baselines and at least one known H, heights follow ΔH = Δh − ΔN through a levelling adjustment instead, so that a constant error in h or N cancels.</source>
   <translation>GNSS yüksekliklerini H = h − N ile ortometrik yüksekliğe (ya da tersine) çevirir ve standart sapmasını verir. N, 'Yerel jeoit belirle' ile üretilen modelden ya da herhangi bir jeoit rasterinden alınır. Jeoidin dışında kalan noktalar işaretlenir.

Bazlar ve en az bir bilinen H verilirse yükseklikler ΔH = Δh − ΔN farklarının nivelman dengelemesiyle bulunur; böylece h ya da N değerlerindeki sabit hata etkisiz kalır.</translation>
  </message>
  <message>
   <location filename="../algorithms/orthometric_heights.py" />
   <source>Any point layer or table. The height is h_ell (h_ortho for the reverse), or else the geometry's Z. Optional: sigma_h. With baselines: id, coordinates, and h_ortho where it is known.</source>
   <translation>Herhangi bir nokta katmanı ya da tablo. Yükseklik h_ell (ters yönde h_ortho), o yoksa geometrinin Z değeridir. İsteğe bağlı: sigma_h. Bazlarla birlikte: id, koordinatlar ve bilinen noktalarda h_ortho.</translation>
  </message>
  <message>
   <location filename="../algorithms/orthometric_heights.py" />
   <source>The input's fields and geometry are kept, and the new height is added.</source>
   <translation>Girdinin alanları ve geometrisi korunur, yeni yükseklik eklenir.</translation>
  </message>
  <message>
   <location filename="../algorithms/orthometric_heights.py" />
   <source>Ellipsoidal to orthometric</source>
   <translation>Elipsoit yüksekliğinden ortometriğe</translation>
  </message>
  <message>
   <location filename="../algorithms/orthometric_heights.py" />
   <source>Orthometric to ellipsoidal</source>
   <translation>Ortometrikten elipsoit yüksekliğine</translation>
  </message>
  <message>
   <location filename="../algorithms/orthometric_heights.py" />
   <source>Each point with N, its new height, the sigmas, and whether it is outside.</source>
   <translation>Her nokta; N değeri, yeni yüksekliği, standart sapmaları ve dışarıda kalıp kalmadığıyla.</translation>
  </message>
  <message>
   <location filename="../algorithms/orthometric_heights.py" />
   <source>Heights</source>
   <translation>Yükseklikler</translation>
  </message>
  <message>
   <location filename="../algorithms/orthometric_heights.py" />
   <source>Points that got a height</source>
   <translation>Yüksekliği hesaplanan noktalar</translation>
  </message>
  <message>
   <location filename="../algorithms/orthometric_heights.py" />
   <source>Points outside the geoid</source>
   <translation>Jeoidin dışında kalan noktalar</translation>
  </message>
  <message>
   <location filename="../algorithms/orthometric_heights.py" />
   <source>Give a geoid: a model made by Fit local geoid (GEOID_MODEL), or a geoid raster (GEOID_GRID).</source>
   <translation>Bir jeoit verin: 'Yerel jeoit belirle' ile üretilen bir model (GEOID_MODEL) ya da bir jeoit rasteri (GEOID_GRID).</translation>
  </message>
  <message>
   <location filename="../algorithms/orthometric_heights.py" />
   <source>Points that got a height: {count} of {total}.</source>
   <translation>Yüksekliği hesaplanan noktalar: {count} / {total}.</translation>
  </message>
  <message>
   <location filename="../algorithms/orthometric_heights.py" />
   <source>Baselines give orthometric heights only. For the reverse, leave the baselines out.</source>
   <translation>Bazlarla yalnızca ortometrik yükseklik hesaplanır. Ters yön için bazları vermeyin.</translation>
  </message>
  <message>
   <location filename="../algorithms/orthometric_heights.py" />
   <source>The baselines do not pass every test of their free adjustment, which the heights come from. Look into that with 'Adjust a GNSS network', or remove the outliers.</source>
   <translation>Bazlar, yüksekliklerin alındığı serbest dengelemenin bütün testlerini geçmiyor. 'GNSS ağını dengele' ile inceleyin ya da uyuşumsuz ölçüleri çıkarın.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>CRS of the results</source>
   <translation>Sonuçların KRS'si</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>If empty, the points' own CRS where that is projected, and otherwise the 3° Gauss-Krüger zone of the network on the points' datum.</source>
   <translation>Boşsa, noktaların KRS'si projeksiyonlu ise o; değilse noktaların datumunda ağın 3°'lik Gauss-Krüger dilimi kullanılır.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>If empty, a round factor is chosen from the network's size. The attributes stay true.</source>
   <translation>Boşsa ağın büyüklüğüne göre yuvarlak bir katsayı seçilir. Özniteliklerde gerçek değerler kalır.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>Draw confidence ellipses</source>
   <translation>Güven elipslerini çiz</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>When off, standard ellipses are drawn. The attributes always have both.</source>
   <translation>Kapalıysa hata elipsleri çizilir. Özniteliklerde her zaman ikisi de bulunur.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>The coordinates of every observed station, with their precision.</source>
   <translation>Ölçülen her noktanın koordinatları ve duyarlığı.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>The precision of the difference between each two stations that are observed.</source>
   <translation>Aralarında ölçü bulunan her iki noktanın koordinat farkının duyarlığı.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>One line for each input row, with its residual, test, reliability and status.</source>
   <translation>Her girdi satırı için düzeltmesini, testini, güvenirliğini ve durumunu taşıyan bir çizgi.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>List every point in the report</source>
   <translation>Raporda bütün noktaları listele</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>When off, a network of over 300 points lists only its least precise ones.</source>
   <translation>Kapalıyken, 300'den çok noktalı bir ağın yalnızca duyarlılığı en düşük noktaları listelenir.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>Global test</source>
   <translation>Model testi</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>1 unless the global test passed</source>
   <translation>Model testi geçilmediyse 1</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>Outliers, flagged or removed</source>
   <translation>İşaretlenen ya da çıkarılan uyuşumsuz ölçüler</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>Enlarged, with their true size in the attributes. Heights alone get circles.</source>
   <translation>Büyütülerek çizilir; gerçek boyutları özniteliklerdedir. Yalnız yükseklik varsa daire çizilir.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>Error ellipses</source>
   <translation>Hata elipsleri</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>The same figures, for programs.</source>
   <translation>Aynı değerler, programların okuması için.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>Results as JSON</source>
   <translation>JSON olarak sonuçlar</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>Rotation about X (″)</source>
   <translation>X ekseni dönüklüğü (″)</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>Rotation about Y (″)</source>
   <translation>Y ekseni dönüklüğü (″)</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>Rotation about Z (″)</source>
   <translation>Z ekseni dönüklüğü (″)</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/adjustment.py" />
   <source>Scale (ppm)</source>
   <translation>Ölçek (ppm)</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/checks.py" />
   <source>The stations at their approximate places, with their names.</source>
   <translation>Yaklaşık konumlarında, adlarıyla birlikte noktalar.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/checks.py" />
   <source>Stations</source>
   <translation>Noktalar</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/checks.py" />
   <source>One line for each row, with its status and the number of its checks.</source>
   <translation>Her satır için durumunu ve kontrol sayısını taşıyan bir çizgi.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/checks.py" />
   <source>Failing checks against known points</source>
   <translation>Bilinen noktalarla geçmeyen kontroller</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/checks.py" />
   <source>Failing loops</source>
   <translation>Geçmeyen luplar</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/checks.py" />
   <source>Loops closed</source>
   <translation>Kapatılan luplar</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/checks.py" />
   <source>Ids of the suspect measurements, the likeliest first</source>
   <translation>Şüpheli ölçü numaraları, en olasıdan başlayarak</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/checks.py" />
   <source>Failing checks: {failures} of {total}.</source>
   <translation>Geçmeyen kontroller: {failures} / {total}.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/checks.py" />
   <source>Checks against known points</source>
   <translation>Bilinen noktalarla kontroller</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/checks.py" />
   <source>Loops</source>
   <translation>Luplar</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/derived.py" />
   <source>Drawn lines, or a table with from and to. No observation need join them. If empty, every observed pair.</source>
   <translation>Çizilmiş hatlar ya da from ve to alanları olan bir tablo. Aralarında ölçü olması gerekmez. Boşsa, ölçülen bütün çiftler.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/derived.py" />
   <source>Pairs for distances, azimuths and height differences</source>
   <translation>Kenar, azimut ve yükseklik farkı istenen nokta çiftleri</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/derived.py" />
   <source>Between the observed or the chosen pairs, with their sigmas.</source>
   <translation>Ölçülen ya da seçilen çiftler arasında, standart sapmalarıyla birlikte.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/derived.py" />
   <source>Distances, azimuths and height differences</source>
   <translation>Kenarlar, azimutlar ve yükseklik farkları</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/derived.py" />
   <source>Separated by commas. If empty, all that are not held, up to 1,000.</source>
   <translation>Virgülle ayrılır. Boşsa, sabit tutulmayan bütün noktalar (en çok 1000).</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/derived.py" />
   <source>Points whose full covariance is written</source>
   <translation>Tam kovaryans matrisi yazılacak noktalar</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/derived.py" />
   <source>A later adjustment of a mixed network takes it as the covariances of its control.</source>
   <translation>Sonraki bir karma ağ dengelemesi bunu dayanak noktalarının kovaryansları olarak alır.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/derived.py" />
   <source>Full covariance of the points</source>
   <translation>Noktaların tam kovaryans matrisi</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/design.py" />
   <source>Every observed station, with its predicted precision.</source>
   <translation>Ölçülen her nokta ve beklenen duyarlığı.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/design.py" />
   <source>Precision of the points</source>
   <translation>Noktaların duyarlığı</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/design.py" />
   <source>Trace (m²)</source>
   <translation>İz (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/design.py" />
   <source>Largest eigenvalue (m²)</source>
   <translation>En büyük özdeğer (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/design.py" />
   <source>Smallest eigenvalue (m²)</source>
   <translation>En küçük özdeğer (m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/design.py" />
   <source>Largest over smallest eigenvalue</source>
   <translation>En büyük özdeğerin en küçüğe oranı</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/design.py" />
   <source>Log determinant (ln m²)</source>
   <translation>Determinantın logaritması (ln m²)</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/design.py" />
   <source>Radius of the sphere with the hyperellipsoid's volume (m)</source>
   <translation>Hiperelipsoitle aynı hacimdeki kürenin yarıçapı (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/design.py" />
   <source>Mean coordinate error (m)</source>
   <translation>Ortalama koordinat hatası (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/design.py" />
   <source>Largest major semi-axis (m)</source>
   <translation>Büyük yarı eksenlerin en büyüğü (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/design.py" />
   <source>Largest position error (m)</source>
   <translation>En büyük konum hatası (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/design.py" />
   <source>Largest height sigma (m)</source>
   <translation>En büyük yükseklik standart sapması (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/design.py" />
   <source>Largest eigenvalue μ against the criterion matrix</source>
   <translation>Ölçüt matrisine göre en büyük özdeğer μ</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/design.py" />
   <source>Smallest redundancy</source>
   <translation>En küçük fazla ölçü payı</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/design.py" />
   <source>Largest minimal detectable bias (sigmas)</source>
   <translation>Belirlenebilir en küçük hataların en büyüğü (σ katı)</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/design.py" />
   <source>Largest external reliability δ̄</source>
   <translation>En büyük dış güvenirlik δ̄</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/design.py" />
   <source>Weakly checked observations</source>
   <translation>Zayıf denetlenen ölçüler</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/design.py" />
   <source>Unchecked observations</source>
   <translation>Denetlenmeyen ölçüler</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/main_thread.py" />
   <source>QGIS was too busy to draw the plan. Run again when it is idle. A script must let the event loop run while it waits.</source>
   <translation>QGIS kanavayı çizemeyecek kadar meşguldü. Boşta olduğunda yeniden çalıştırın. Bir betik, beklerken olay döngüsünün çalışmasına izin vermelidir.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/mixed.py" />
   <source>Scale of the distances (ppm)</source>
   <translation>Kenarların ölçeği (ppm)</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/mixed.py" />
   <source>Level of the geoid (mm)</source>
   <translation>Jeoidin düzeyi (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/mixed.py" />
   <source>Geoid slope towards east (mm/km)</source>
   <translation>Jeoidin doğuya eğimi (mm/km)</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/mixed.py" />
   <source>Geoid slope towards north (mm/km)</source>
   <translation>Jeoidin kuzeye eğimi (mm/km)</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/plan.py" />
   <source>The plan has no room for the names of these points: {ids}. Choose a larger paper, or move the labels in the layout.</source>
   <translation>Kanavada şu noktaların adlarına yer kalmadı: {ids}. Daha büyük bir kâğıt seçin ya da etiketleri düzende taşıyın.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/point_copy.py" />
   <source>The M values of {layer} are not copied.</source>
   <translation>{layer} katmanının M değerleri kopyalanmadı.</translation>
  </message>
  <message>
   <location filename="../algorithms/outputs/point_copy.py" />
   <source>These binary fields are not copied: {fields}.</source>
   <translation>Şu ikili (binary) alanlar kopyalanmadı: {fields}.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Datum</source>
   <translation>Datum</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>As the roles say: fixed points are held, and any remaining defect goes to the datum points. The free datums hold nothing and test the observations alone: the total trace spreads the datum over all points, the partial trace over the control, and minimal constraints pin just enough coordinates of the first control points.</source>
   <translation>Rollere göre: sabit noktalar sabit alınır, kalan datum bozukluğu datum noktalarıyla giderilir. Serbest datumlar hiçbir noktayı sabit almaz ve yalnız ölçüleri test eder: tüm iz minimum datumu bütün noktalara, kısmi iz minimum dayanak noktalarına dağıtır; zorlamasız dengeleme ise ilk dayanak noktalarının yalnızca gereken sayıda koordinatını sabit alır.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Ids of fixed points</source>
   <translation>Sabit nokta numaraları</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Ids of datum points</source>
   <translation>Datum noktası numaraları</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>They define a free datum, without being held.</source>
   <translation>Sabit alınmadan serbest datumu tanımlarlar.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Ids of control points to release</source>
   <translation>Serbest bırakılacak dayanak noktaları</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>They are adjusted as new points.</source>
   <translation>Yeni nokta olarak dengelenirler.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>As the output shows them. Without an id field, the first row is 1.</source>
   <translation>Çıktıda göründükleri gibi. id alanı yoksa ilk satırın numarası 1'dir.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Ids of measurements to leave out</source>
   <translation>Dışarıda bırakılacak ölçü numaraları</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Of the tests. Confidence regions hold with one minus this.</source>
   <translation>Testlerin yanılma olasılığı. Güven bölgelerinin olasılığı, bir eksi bu değerdir.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>With the power, it gives δ₀ for the minimal detectable bias: 4.13 by default.</source>
   <translation>Test gücüyle birlikte, belirlenebilir en küçük hata için δ₀ değerini verir: varsayılan 4.13.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Level of the test for the detectable bias</source>
   <translation>Belirlenebilir hata testinin yanılma olasılığı</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>How often a blunder as large as the minimal detectable bias is found.</source>
   <translation>Belirlenebilir en küçük hata büyüklüğündeki bir kaba hatanın bulunma olasılığı.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Power of the test</source>
   <translation>Test gücü</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>If given, it takes the place of the level and the power above.</source>
   <translation>Verilirse yukarıdaki yanılma olasılığının ve test gücünün yerine geçer.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Non-centrality δ₀</source>
   <translation>Dış merkezlik parametresi δ₀</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Between the baselines and the control. Needs three fixed points off a line.</source>
   <translation>Bazlar ile dayanak noktaları arasında. Bir doğru üzerinde olmayan üç sabit nokta gerekir.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Remove outliers</source>
   <translation>Uyuşumsuz ölçüleri çıkar</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>One at a time, the worst first. When off, outliers are only flagged.</source>
   <translation>En kötüsünden başlayarak birer birer. Kapalıysa uyuşumsuz ölçüler yalnızca işaretlenir.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Remove whole baselines</source>
   <translation>Bazın tamamını çıkar</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>When off, a single component is removed where that explains the misfit.</source>
   <translation>Kapalıyken, uyuşumsuzluğu tek bir bileşen açıklıyorsa yalnızca o bileşen çıkarılır.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Outlier test</source>
   <translation>Uyuşumsuz ölçü testi</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Baarda's test trusts the given sigmas. The other two estimate their scale from the data.</source>
   <translation>Baarda testi verilen standart sapmalara güvenir. Diğer ikisi bunların ölçeğini ölçülerden kestirir.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Level of each outlier test</source>
   <translation>Her uyuşumsuz ölçü testinin yanılma olasılığı</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>If empty, it is chosen so that all the tests together have the significance level.</source>
   <translation>Boşsa, bütün testler birlikte seçilen yanılma olasılığını verecek biçimde belirlenir.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Estimate variance components</source>
   <translation>Varyans bileşenlerini kestir</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Scales the sigmas of each type or group of observations to fit the residuals. Baselines get a horizontal and a vertical factor.</source>
   <translation>Her ölçü türünün ya da grubunun standart sapmalarını düzeltmelere uyacak biçimde ölçekler. Bazlar için bir yatay, bir de düşey katsayı bulunur.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Scale the precision by the a priori σ₀</source>
   <translation>Duyarlığı öncül σ₀ ile ölçekle</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>When off, sigmas and ellipses are scaled by the σ₀ that the residuals give.</source>
   <translation>Kapalıysa standart sapmalar ve elipsler, düzeltmelerden bulunan σ₀ ile ölçeklenir.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>One-sided global test</source>
   <translation>Tek yönlü model testi</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Only a σ₀ that is too large then fails.</source>
   <translation>Bu durumda yalnızca fazla büyük bir σ₀ testi geçmez.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>Degrees of freedom of the a priori σ₀</source>
   <translation>Öncül σ₀'ın serbestlik derecesi</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/adjustment.py" />
   <source>For sigmas that were themselves estimated. If empty, they count as exactly known.</source>
   <translation>Kendileri de kestirilmiş standart sapmalar için. Boşsa kesin olarak bilindikleri varsayılır.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/baseline_model.py" />
   <source>Multiplies the given sigmas. Those from GNSS software are often far too small.</source>
   <translation>Verilen standart sapmalar bununla çarpılır. GNSS yazılımlarının verdikleri çoğu kez fazla küçüktür.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/baseline_model.py" />
   <source>Of one set-up. It is added to every baseline twice, once for each end.</source>
   <translation>Tek kurulum için. Her baza, iki ucu için birer kez eklenir.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/baseline_model.py" />
   <source>For baselines that have no covariance. The two parts add up.</source>
   <translation>Kovaryansı olmayan bazlar için. İki kısım toplanır.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/baseline_model.py" />
   <source>Factor for horizontal sigmas</source>
   <translation>Yatay standart sapma katsayısı</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/baseline_model.py" />
   <source>Factor for vertical sigmas</source>
   <translation>Düşey standart sapma katsayısı</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/baseline_model.py" />
   <source>Antenna centring error (mm)</source>
   <translation>Anten merkezlendirme hatası (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/baseline_model.py" />
   <source>Antenna height error (mm)</source>
   <translation>Anten yüksekliği hatası (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/baseline_model.py" />
   <source>Default horizontal sigma (mm)</source>
   <translation>Varsayılan yatay standart sapma (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/baseline_model.py" />
   <source>Default horizontal sigma (ppm)</source>
   <translation>Varsayılan yatay standart sapma (ppm)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/baseline_model.py" />
   <source>Default vertical sigma (mm)</source>
   <translation>Varsayılan düşey standart sapma (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/baseline_model.py" />
   <source>Default vertical sigma (ppm)</source>
   <translation>Varsayılan düşey standart sapma (ppm)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/baseline_model.py" />
   <source>Correlations between baselines</source>
   <translation>Bazlar arası korelasyonlar</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/baseline_model.py" />
   <source>Which of the covariances between baselines to use. Each keeps its own 3 × 3 matrix.</source>
   <translation>Bazlar arası kovaryanslardan hangilerinin kullanılacağı. Her baz kendi 3 × 3 matrisini korur.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/checks.py" />
   <source>Ids of known points</source>
   <translation>Bilinen nokta numaraları</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/checks.py" />
   <source>Loops of your own</source>
   <translation>Kendi luplarınız</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/checks.py" />
   <source>Closed besides the loops that are found. Put commas between stations and semicolons between loops, as in: A, B, C; A, C, D.</source>
   <translation>Bulunan luplara ek olarak kapatılır. Noktaları virgülle, lupları noktalı virgülle ayırın; örneğin: A, B, C; A, C, D.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/checks.py" />
   <source>How often one kind of check raises a false alarm in a network without blunders.</source>
   <translation>Kaba hatasız bir ağda bir kontrol türünün yanlış alarm verme olasılığı.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>Criterion matrix</source>
   <translation>Ölçüt matrisi</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>An ideal, homogeneous and isotropic covariance that the network must match or beat. Its figures are among the advanced parameters. It is limited to 3,000 coordinates.</source>
   <translation>Ağın ulaşması ya da aşması gereken ideal, homojen ve izotrop kovaryans. Değerleri gelişmiş parametreler arasındadır. En çok 3000 koordinatla sınırlıdır.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>Criterion: sigma of a coordinate, d (mm)</source>
   <translation>Ölçüt: koordinat standart sapması, d (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>In Alberda's matrix it cancels once the matrix is brought to a datum.</source>
   <translation>Alberda matrisinde, matris bir datuma dönüştürülünce etkisi kalmaz.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>Criterion: Alberda's c (mm/√km)</source>
   <translation>Ölçüt: Alberda'nın c değeri (mm/√km)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>The relative ellipse over s km may have the radius c √(2 s).</source>
   <translation>s km uzaklıkta bağıl hata elipsinin yarıçapı c √(2 s) olabilir.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>Criterion: Taylor-Karman's characteristic distance (m)</source>
   <translation>Ölçüt: Taylor-Karman karakteristik uzaklığı (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>The correlation fades over a few of these. If empty, the points' usual spacing.</source>
   <translation>Korelasyon bunun birkaç katında söner. Boşsa noktaların tipik aralığı.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>Criterion: factor for heights</source>
   <translation>Ölçüt: yükseklik katsayısı</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>In a network with positions too, heights may have this many times their sigma.</source>
   <translation>Konumları da olan bir ağda yüksekliklerin standart sapması, konumlarınkinin bu kadar katı olabilir.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>Criterion: take the fixed points as its datum</source>
   <translation>Ölçüt: datum olarak sabit noktaları al</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>When off, the matrix holds for the new points as it stands, with circles of radius d.</source>
   <translation>Kapalıysa matris, yeni noktalar için olduğu gibi, d yarıçaplı dairelerle geçerlidir.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>An observation gets a grade only if it is within all three of that grade's limits.</source>
   <translation>Bir ölçü, bir sınıfa ancak o sınıfın üç sınırını da sağlarsa girer.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>Well checked: smallest redundancy</source>
   <translation>İyi denetlenen: en küçük fazla ölçü payı</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>Well checked: largest detectable bias (sigmas)</source>
   <translation>İyi denetlenen: en büyük belirlenebilir hata (σ katı)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>Well checked: largest δ̄</source>
   <translation>İyi denetlenen: en büyük δ̄</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>Adequately checked: smallest redundancy</source>
   <translation>Yeterli denetlenen: en küçük fazla ölçü payı</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>Adequately checked: largest detectable bias (sigmas)</source>
   <translation>Yeterli denetlenen: en büyük belirlenebilir hata (σ katı)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/design_criteria.py" />
   <source>Adequately checked: largest δ̄</source>
   <translation>Yeterli denetlenen: en büyük δ̄</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/field_books.py" />
   <source>Set-ups that a field book does not record</source>
   <translation>Ölçü karnesinde kayıtlı olmayan kurulumlar</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/field_books.py" />
   <source>The station, and after @ the instrument height in metres, as in S1@1.55. For several, give the file and the line where each begins: day1.gsi=S1; day1.gsi:120=S2@1.48.</source>
   <translation>Durulan nokta ve @ işaretinden sonra metre biriminde alet yüksekliği, örneğin S1@1.55. Birden çoksa her birinin başladığı dosyayı ve satırı verin: day1.gsi=S1; day1.gsi:120=S2@1.48.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/field_books.py" />
   <source>Order of a field book's coordinates</source>
   <translation>Ölçü karnesindeki koordinatların sırası</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/field_books.py" />
   <source>Only for books that do not state it. Without it, their coordinates are left out.</source>
   <translation>Yalnız sırayı belirtmeyen karneler için. Verilmezse koordinatları alınmaz.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/field_books.py" />
   <source>North, east</source>
   <translation>Yukarı, sağa</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/field_books.py" />
   <source>East, north</source>
   <translation>Sağa, yukarı</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/field_books.py" />
   <source>Foot of a field book</source>
   <translation>Ölçü karnesindeki ayak birimi</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/field_books.py" />
   <source>Only for books in feet that do not say which foot. The two differ by 2 ppm.</source>
   <translation>Yalnız hangi ayak birimini kullandığını belirtmeyen karneler için. İkisi arasında 2 ppm fark vardır.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/field_books.py" />
   <source>International foot</source>
   <translation>Uluslararası ayak</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/field_books.py" />
   <source>US survey foot</source>
   <translation>ABD ölçme ayağı</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/field_books.py" />
   <source>Turning points of a level book</source>
   <translation>Nivelman karnesindeki dönüş noktaları</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/field_books.py" />
   <source>Set-ups are added up across turning points, into one run from mark to mark. A line always begins and ends on a mark.</source>
   <translation>Kurulumlar dönüş noktaları üzerinden toplanır ve röperden röpere tek bir ölçü olur. Bir geçki her zaman röperde başlar ve röperde biter.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/field_books.py" />
   <source>Numbered points inside a line, such as 7 or TP7</source>
   <translation>Geçki içindeki numaralı noktalar, örneğin 7 ya da TP7</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/field_books.py" />
   <source>All points inside a line</source>
   <translation>Geçki içindeki bütün noktalar</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/field_books.py" />
   <source>None: every point is a mark</source>
   <translation>Hiçbiri: her nokta röperdir</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/field_books.py" />
   <source>Bench marks of a level book</source>
   <translation>Nivelman karnesindeki röperler</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/field_books.py" />
   <source>Ids that are never turning points, with commas between them.</source>
   <translation>Hiçbir zaman dönüş noktası sayılmayacak nokta adları, virgülle ayrılmış olarak.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/mixed_model.py" />
   <source>Apply curvature and refraction in a local grid</source>
   <translation>Yerel sistemde yer eğriliği ve refraksiyon uygula</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/mixed_model.py" />
   <source>To zenith angles and slope distances. With a CRS they are always applied.</source>
   <translation>Başucu açılarına ve eğik kenarlara. KRS varsa her zaman uygulanır.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/mixed_model.py" />
   <source>Geoid height of the site (m)</source>
   <translation>Çalışma alanının jeoit yüksekliği (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/mixed_model.py" />
   <source>One N for all stations, where there is no geoid. 6 m is 1 ppm in the lengths.</source>
   <translation>Jeoit yoksa bütün noktalar için tek bir N. 6 m, uzunluklarda 1 ppm eder.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/mixed_model.py" />
   <source>Azimuths are from grid north</source>
   <translation>Azimutlar grid kuzeyinden</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/mixed_model.py" />
   <source>With a CRS, azimuths otherwise are astronomic and count from true north.</source>
   <translation>Aksi halde, KRS varsa azimutlar astronomiktir ve coğrafi kuzeyden sayılır.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/mixed_model.py" />
   <source>Estimate a geoid plane</source>
   <translation>Jeoit düzlemi kestir</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/mixed_model.py" />
   <source>A tilt of the geoid over the site, on top of any geoid that is given. It needs heights from GNSS beside levelling, zenith angles or levelled control.</source>
   <translation>Verilen jeoide ek olarak, jeoidin çalışma alanındaki eğimi. GNSS yüksekliklerinin yanında nivelman, başucu açıları ya da nivelmanlı dayanak noktaları gerekir.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/mixed_model.py" />
   <source>Without a geoid, where the network shows one</source>
   <translation>Jeoit yoksa ve ağ bir eğim gösteriyorsa</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/mixed_model.py" />
   <source>Always</source>
   <translation>Her zaman</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/mixed_model.py" />
   <source>Never</source>
   <translation>Hiçbir zaman</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>For angles without a sigma, whatever their unit. 1 mgon is 10 cc, or 3.24″.</source>
   <translation>Standart sapması olmayan açılar için; birimleri ne olursa olsun. 1 mgon = 10 cc = 3.24″.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>For distances without a sigma. The two parts add up.</source>
   <translation>Standart sapması olmayan kenarlar için. İki kısım toplanır.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>For height differences without a sigma.</source>
   <translation>Standart sapması olmayan yükseklik farkları için.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>Of the instrument and of each target. It is added to every sigma in plan, and the rounds of a sight share it.</source>
   <translation>Aletin ve her hedefin. Yataydaki her standart sapmaya eklenir ve bir gözlemin bütün silsilelerinde ortaktır.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>Default angle sigma (mgon)</source>
   <translation>Varsayılan açı standart sapması (mgon)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>Default distance sigma (mm)</source>
   <translation>Varsayılan kenar standart sapması (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>Default distance sigma (ppm)</source>
   <translation>Varsayılan kenar standart sapması (ppm)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>Default sigma of a height difference (mm)</source>
   <translation>Varsayılan yükseklik farkı standart sapması (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>Centring error (mm)</source>
   <translation>Merkezlendirme hatası (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>Reduce the measured values to the map plane</source>
   <translation>Ölçüleri projeksiyon düzlemine indirge</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>For values as they were measured: applies height, scale factor, arc-to-chord, curvature and refraction. When off, the values count as already in the plane.</source>
   <translation>Ham ölçüler için: yükseklik, ölçek, doğrultu, yer eğriliği ve refraksiyon indirgemelerini uygular. Kapalıysa ölçüler düzleme indirgenmiş sayılır.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>Apply curvature and refraction</source>
   <translation>Yer eğriliği ve refraksiyonu uygula</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>To zenith angles and slope distances. This works in a local grid too.</source>
   <translation>Başucu açılarına ve eğik uzunluklara. Yerel sistemde de çalışır.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>Refraction coefficient</source>
   <translation>Refraksiyon katsayısı</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>The Earth's radius over that of the line of sight.</source>
   <translation>Yer yarıçapının ışın yolu yarıçapına oranı.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>Mean height of the network (m)</source>
   <translation>Ağın ortalama yüksekliği (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>For reducing the distances of stations that have no height.</source>
   <translation>Yüksekliği olmayan noktaların kenarlarını indirgemek için.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>Geoid height for the reduction (m)</source>
   <translation>İndirgeme için jeoit yüksekliği (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>Added to orthometric heights, to reduce distances to the ellipsoid. 6 m is 1 ppm.</source>
   <translation>Kenarları elipsoide indirgemek için ortometrik yüksekliklere eklenir. 6 m, 1 ppm eder.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>Azimuths are from grid north even when reducing</source>
   <translation>İndirgemede de azimutlar grid kuzeyinden</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>When reducing, azimuths otherwise count from true north.</source>
   <translation>Kapalıysa, indirgeme yapılırken azimutlar coğrafi kuzeyden sayılır.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>Height of the local grid (m)</source>
   <translation>Yerel sistemin yüksekliği (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>For points without a CRS: reduces the measured values to a grid that is true to scale at this height, with curvature and refraction. 0 is sea level.</source>
   <translation>KRS'si olmayan noktalar için: ölçüleri, ölçeği bu yükseklikte doğru olan bir düzleme, yer eğriliği ve refraksiyonla birlikte indirger. 0 deniz düzeyidir.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>Height of the horizontal distances</source>
   <translation>Yatay kenarların yüksekliği</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>When reducing. A slope distance times the sine of its zenith angle is at the target's.</source>
   <translation>İndirgeme için. Eğik uzunlukla başucu açısının sinüsünün çarpımı, hedefin yüksekliğindeki kenardır.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>The mean of both ends</source>
   <translation>İki ucun ortalaması</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>The station's</source>
   <translation>Durulan noktanınki</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>The target's</source>
   <translation>Bakılan noktanınki</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>Estimate an additive constant for the distances</source>
   <translation>Kenarlar için toplam sabiti kestir</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>One correction to all distances, as for a wrong prism constant.</source>
   <translation>Yanlış bir prizma sabitinde olduğu gibi, bütün kenarlara getirilen tek bir düzeltme.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>Estimate a scale for the distances</source>
   <translation>Kenarlar için ölçek kestir</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>One factor between the measured distances and the control. Needs two fixed points.</source>
   <translation>Ölçülen kenarlar ile dayanak noktaları arasında tek bir katsayı. İki sabit nokta gerekir.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>Sigma of 1 km of levelling (mm)</source>
   <translation>1 km nivelmanın standart sapması (mm)</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/terrestrial_model.py" />
   <source>A row without a sigma gets this times the square root of its length in km.</source>
   <translation>Standart sapması olmayan satırda bu değer, km biriminde uzunluğun kareköküyle çarpılır.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/title_block.py" />
   <source>If empty, the title of the QGIS project.</source>
   <translation>Boşsa QGIS projesinin başlığı.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/title_block.py" />
   <source>Project</source>
   <translation>Proje</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/title_block.py" />
   <source>If empty, the contact in the project's metadata, if its role is “client” or “owner”.</source>
   <translation>Boşsa proje üst verisindeki, rolü “işveren” veya “müşteri” olan kişi.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/title_block.py" />
   <source>Client</source>
   <translation>İşveren</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/title_block.py" />
   <source>If empty, the author in the project's metadata.</source>
   <translation>Boşsa proje üst verisindeki yazar.</translation>
  </message>
  <message>
   <location filename="../algorithms/parameters/title_block.py" />
   <source>Surveyor</source>
   <translation>Ölçmeci</translation>
  </message>
  <message>
   <location filename="../algorithms/use_transformation.py" />
   <source>Use a transformation in QGIS</source>
   <translation>Dönüşümü QGIS'te kullan</translation>
  </message>
  <message>
   <location filename="../algorithms/use_transformation.py" />
   <source>Makes QGIS itself draw and reproject by a transformation that was fitted or came from a densification. No layer is changed.

As the project's datum transformation, it holds for the CRSs that the project has now. As a custom CRS, which needs seven parameters to a GNSS frame, it holds in any project for the layers that you give that CRS. QGIS does not warn outside the common points.</source>
   <translation>QGIS'in, ortak noktalardan ya da bir sıklaştırmadan elde edilen dönüşümle çizmesini ve koordinat dönüştürmesini sağlar. Hiçbir katman değişmez.

Projenin datum dönüşümü olarak, projede şu an bulunan KRS'ler için geçerlidir. Bir GNSS çerçevesine yedi parametre gerektiren özel KRS olarak ise her projede, bu KRS'yi verdiğiniz katmanlar için geçerlidir. QGIS ortak noktaların dışında uyarı vermez.</translation>
  </message>
  <message>
   <location filename="../algorithms/use_transformation.py" />
   <source>Make it the project's datum transformation</source>
   <translation>Projenin datum dönüşümü yap</translation>
  </message>
  <message>
   <location filename="../algorithms/use_transformation.py" />
   <source>It replaces any that the project has between the same CRSs.</source>
   <translation>Projede aynı KRS'ler arasında bir dönüşüm varsa onun yerini alır.</translation>
  </message>
  <message>
   <location filename="../algorithms/use_transformation.py" />
   <source>Save it as a custom CRS</source>
   <translation>Özel KRS olarak kaydet</translation>
  </message>
  <message>
   <location filename="../algorithms/use_transformation.py" />
   <source>It is listed among the user-defined CRSs, under the file's name.</source>
   <translation>Kullanıcı tanımlı KRS'ler arasında dosyanın adıyla listelenir.</translation>
  </message>
  <message>
   <location filename="../algorithms/use_transformation.py" />
   <source>The custom CRS as WKT</source>
   <translation>WKT olarak özel KRS</translation>
  </message>
  <message>
   <location filename="../algorithms/use_transformation.py" />
   <source>Only seven parameters between a GNSS frame and another datum fit in a CRS. Make this one the project's datum transformation.</source>
   <translation>Bir KRS'ye yalnızca bir GNSS çerçevesi ile başka bir datum arasındaki yedi parametre yazılabilir. Bu dönüşümü projenin datum dönüşümü yapın.</translation>
  </message>
  <message>
   <location filename="../algorithms/use_transformation.py" />
   <source>The custom CRS is “{name}”.</source>
   <translation>Özel KRS'nin adı: “{name}”.</translation>
  </message>
  <message>
   <location filename="../algorithms/use_transformation.py" />
   <source>No project is open, so none gets the transformation.</source>
   <translation>Açık proje olmadığından dönüşüm hiçbir projeye eklenmedi.</translation>
  </message>
  <message>
   <location filename="../algorithms/use_transformation.py" />
   <source>The project now uses it from {source} to {target}.</source>
   <translation>Proje artık {source} sisteminden {target} sistemine bu dönüşümü kullanıyor.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/assessment.py" />
   <source>No observation in use reaches {stations}, so they were passed over.</source>
   <translation>Kullanılan hiçbir ölçü şu noktalara ulaşmadığından bunlar atlandı: {stations}.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/assessment.py" />
   <source>No ellipsoidal height is held, so h_ell is free: it was laid onto the given heights, and its sigmas are relative to them. The positions do not depend on it.</source>
   <translation>Hiçbir elipsoit yüksekliği sabit alınmadığından h_ell serbesttir: verilen yüksekliklere oturtulmuştur ve standart sapmaları onlara göredir. Yatay konumlar buna bağlı değildir.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/assessment.py" />
   <source>The fixed points leave a datum defect of {defect}. It was settled by the approximate coordinates of all points; add control if that is not what you want.</source>
   <translation>Sabit noktalardan sonra kalan datum bozukluğu: {defect}. Bozukluk, bütün noktaların yaklaşık koordinatlarıyla giderildi; istediğiniz bu değilse dayanak noktası ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/assessment.py" />
   <source>The variance component of '{name}' is not reliable: it has a redundancy of {redundancy:.1f}, or its iteration did not settle.</source>
   <translation>'{name}' grubunun varyans bileşeni güvenilir değil: fazla ölçü payı yalnızca {redundancy:.1f} ya da iterasyonu yakınsamadı.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/between.py" />
   <source>No observation reaches {stations}. Ask only for the ids of adjusted points.</source>
   <translation>Şu noktalara hiçbir ölçü ulaşmıyor: {stations}. Yalnızca dengelenen noktaların adlarını verin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/comparison.py" />
   <source>Comparing models would adjust this network {count} times, and is then limited to {limit} stations. Select a part of it, or fewer types of observation.</source>
   <translation>Model karşılaştırması bu ağı {count} kez dengeler; bu durumda en çok {limit} nokta kullanılabilir. Ağın bir bölümünü ya da daha az ölçü türü seçin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/comparison.py" />
   <source>“{text}” is no list of δ₀. Give up to {limit} numbers above 0 and up to 20, as in 3.42; 4.27.</source>
   <translation>“{text}” bir δ₀ listesi değil. Sıfırdan büyük ve 20'yi aşmayan en çok {limit} sayı verin; örneğin 3.42; 4.27.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/comparison.py" />
   <source>A constrained adjustment needs fixed points, and there are none.</source>
   <translation>Dayalı dengeleme için sabit nokta gerekir, ancak hiç yok.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/control/levelled_heights.py" />
   <source>These levelled heights do not fit the others, and were not used: {list}. That does not affect the positions.</source>
   <translation>Şu nivelman yükseklikleri ötekilerle uyuşmuyor ve kullanılmadı: {list}. Bu, yatay konumları etkilemez.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/control/levelled_heights.py" />
   <source>The levelled heights may scatter by {size:.0f} mm, which the sigmas of h_ortho include.</source>
   <translation>Nivelman yükseklikleri {size:.0f} mm kadar saçılıyor olabilir; h_ortho standart sapmaları bunu içerir.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>{text} The network fits this as well: {rival}</source>
   <translation>{text} Ağ şuna da aynı ölçüde uyuyor: {rival}</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>Rule this out before blaming the control or a row, since it would explain the misfit as well: {text}</source>
   <translation>Dayanak noktalarından ya da bir satırdan şüphelenmeden önce, uyuşumsuzluğu aynı ölçüde açıklayan şu olasılığı eleyin: {text}</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>{text} Without that, σ₀ would be {sigma0:.2f}.</source>
   <translation>{text} Bu hata olmasa σ₀ = {sigma0:.2f} olurdu.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>Every distance is off by {error:+.1f} mm, as with a wrong prism constant.</source>
   <translation>Yanlış bir prizma sabitinde olduğu gibi, her kenar {error:+.1f} mm hatalı.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>Check the prism constant and correct the distances, or estimate it as an additive constant (CONSTANT_UNKNOWN).</source>
   <translation>Prizma sabitini kontrol edip kenarları düzeltin ya da toplam sabiti olarak kestirin (CONSTANT_UNKNOWN).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>The distances differ in scale from the control by {ppm:+.1f} ppm.</source>
   <translation>Kenarların ölçeği dayanak noktalarınınkinden {ppm:+.1f} ppm farklı.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>If the distances are as measured, reduce them (REDUCE or GRID_HEIGHT): 6.4 m of height is 1 ppm. Check their atmospheric correction too. If the scale is the control's own, estimate it (SCALE_UNKNOWN).</source>
   <translation>Kenarlar ölçüldüğü gibiyse indirgeyin (REDUCE ya da GRID_HEIGHT): 6,4 m yükseklik 1 ppm eder. Atmosferik düzeltmelerini de kontrol edin. Ölçek farkı dayanak noktalarından geliyorsa kestirin (SCALE_UNKNOWN).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>The distances differ in scale from the control or the baselines by {ppm:+.1f} ppm.</source>
   <translation>Kenarların ölçeği dayanak noktalarınınkinden ya da bazlarınkinden {ppm:+.1f} ppm farklı.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>They must be as measured, with their atmospheric correction and no scale factor. Check the heights and the geoid too: 6.4 m is 1 ppm. If the scale is the control's own, estimate it (SCALE_UNKNOWN).</source>
   <translation>Kenarlar ölçüldüğü gibi, atmosferik düzeltmesi getirilmiş ve ölçek katsayısı uygulanmamış olmalıdır. Yükseklikleri ve jeoidi de denetleyin: 6.4 m, 1 ppm eder. Ölçek dayanak noktalarının kendisindense onu kestirin (SCALE_UNKNOWN).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>The distances lack the reduction for their height and the map's scale.</source>
   <translation>Kenarlara yükseklik ve projeksiyon indirgemeleri getirilmemiş.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>Switch on the reduction to the map plane (REDUCE).</source>
   <translation>Projeksiyon düzlemine indirgemeyi açın (REDUCE).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>The distances lack the reduction from their height to sea level.</source>
   <translation>Kenarlar, ölçüldükleri yükseklikten deniz düzeyine indirgenmemiş.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>Give the height of the local grid (GRID_HEIGHT), which is 0 for sea level. If the points are in a map projection, choose its CRS and switch on the reduction (REDUCE).</source>
   <translation>Yerel sistemin yüksekliğini verin (GRID_HEIGHT); deniz düzeyi için 0. Noktalar bir harita projeksiyonundaysa KRS'sini seçin ve indirgemeyi açın (REDUCE).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>The distances fit the control without the reduction, as if already reduced.</source>
   <translation>Kenarlar dayanak noktalarına indirgeme olmadan uyuyor; önceden indirgenmiş görünüyorlar.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>Switch the reduction off (REDUCE, GRID_HEIGHT).</source>
   <translation>İndirgemeyi kapatın (REDUCE, GRID_HEIGHT).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>The zenith angles lack the correction for the Earth's curvature.</source>
   <translation>Başucu açılarına yer eğriliği düzeltmesi getirilmemiş.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>Switch on curvature and refraction (CURVATURE).</source>
   <translation>Yer eğriliği ve refraksiyonu açın (CURVATURE).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>Slope distances are given as horizontal ones, or the reverse.</source>
   <translation>Eğik uzunluklar yatay kenar olarak verilmiş ya da tersi yapılmış.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>Correct their type: slope_distance or distance.</source>
   <translation>Türlerini düzeltin: slope_distance ya da distance.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>The height differences are {ratio:.4f} times those of the control, which is the ratio of feet and metres.</source>
   <translation>Yükseklik farkları, dayanak noktalarından bulunanların {ratio:.4f} katı; bu, fit ile metrenin oranıdır.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/distance_errors.py" />
   <source>Write (ft) in the header of whichever is in feet, and (m) in the other.</source>
   <translation>Fit biriminde olanın başlığına (ft), diğerininkine (m) yazın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/gross_rows.py" />
   <source>These rows of {layer} are grossly wrong, and were removed before the outlier test: {rows}. Check their station names and face.</source>
   <translation>{layer} katmanının şu satırları çok hatalı olduğundan uyuşumsuz ölçü testinden önce çıkarıldı: {rows}. Nokta adlarını ve dürbün durumunu kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/gross_rows.py" />
   <source>The network fits without these rows of {layer}: {rows}. Check their station names and face, and that each set-up has its own value in the field set.</source>
   <translation>{layer} katmanının şu satırları çıkarılınca ağ uyuşuyor: {rows}. Nokta adlarını, dürbün durumunu ve her alet kurulumunun set alanında ayrı bir değeri olduğunu kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/gross_rows.py" />
   <source>The misfit shows in these rows of {layer}: {rows}. The fault may also be in a row that only they check, such as an earlier angle of the same traverse.</source>
   <translation>Uyuşumsuzluk {layer} katmanının şu satırlarında görülüyor: {rows}. Hata, aynı poligonun önceki bir açısı gibi, yalnızca bunların kontrol ettiği bir satırda da olabilir.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/gross_rows.py" />
   <source>{lead} Removing outliers cannot settle this: the network also fits without other rows, and {stations} then lie up to {distance:.1f} m elsewhere. Correct the wrong row, or leave it out.</source>
   <translation>{lead} Uyuşumsuz ölçüleri çıkarmak bunu çözemez: ağ başka satırlar olmadan da uyuşuyor ve o zaman {stations} en çok {distance:.1f} m başka yerde çıkıyor. Yanlış satırı düzeltin ya da dışarıda bırakın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/gross_rows.py" />
   <source>All the observations that are grossly off meet at control point {stations}. Check its coordinates and its name.</source>
   <translation>Çok hatalı ölçülerin hepsi {stations} dayanak noktasında birleşiyor. Noktanın koordinatlarını ve adını kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/imbalance.py" />
   <source>The sigmas in {table} are too small: its errors are at least {factor:.1f} times as large, so it outweighs the other measurements.</source>
   <translation>{table}: standart sapmalar çok küçük. Hatalar en az {factor:.1f} kat büyük olduğundan bu tablo diğer ölçülere baskın geliyor.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/imbalance.py" />
   <source>Estimate variance components (VARIANCE_COMPONENTS), which weight each kind by its own residuals.</source>
   <translation>Varyans bileşenlerini kestirin (VARIANCE_COMPONENTS); böylece her ölçü türü kendi düzeltmelerine göre ağırlıklandırılır.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/imbalance.py" />
   <source>The sigmas in {table} are too large beside the others, so the outliers may be sound. Estimate variance components (VARIANCE_COMPONENTS) before you leave any out.</source>
   <translation>{table}: standart sapmalar diğerlerine göre çok büyük; bu yüzden uyuşumsuz görünen ölçüler sağlam olabilir. Ölçü çıkarmadan önce varyans bileşenlerini kestirin (VARIANCE_COMPONENTS).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/misreadings.py" />
   <source>{layer}: the angles were read as gon, but the network only fits if they are degrees. Set the angle unit (ANGLE_UNIT) to degrees.</source>
   <translation>{layer}: açılar gon olarak okundu, ancak ağ yalnızca derece alındıklarında uyuşuyor. Açı birimini (ANGLE_UNIT) derece yapın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/misreadings.py" />
   <source>{layer}: the angles were read as degrees, but the network only fits if they are gon. Set the angle unit (ANGLE_UNIT) to gon.</source>
   <translation>{layer}: açılar derece olarak okundu, ancak ağ yalnızca gon alındıklarında uyuşuyor. Açı birimini (ANGLE_UNIT) gon yapın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/misreadings.py" />
   <source>{layer}: the network only fits if the angles are degrees, minutes and seconds written as DDD.MMSS. Set the angle unit (ANGLE_UNIT) to degrees-minutes-seconds.</source>
   <translation>{layer}: ağ yalnızca açılar DDD.MMSS biçiminde derece, dakika ve saniye alındığında uyuşuyor. Açı birimini (ANGLE_UNIT) derece-dakika-saniye yapın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/misreadings.py" />
   <source>{layer}: the observations only fit the mirror image of the points. Either east and north are swapped in the points, or the angles run anticlockwise. In Türkiye, Y is east and X north.</source>
   <translation>{layer}: ölçüler yalnızca noktaların ayna görüntüsüne uyuyor. Ya noktalarda sağa ve yukarı değerler yer değiştirmiş ya da açılar saat yönünün tersine ölçülmüş. Türkiye'de Y sağa, X yukarı değerdir.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/misreadings.py" />
   <source>{layer}: the distances are 3.2808 times those between the control points, so they are in feet. Write (ft) or (usft) in their header, or in the field names (FIELDS).</source>
   <translation>{layer}: kenarlar, dayanak noktaları arasındaki uzaklıkların 3,2808 katı; yani fit birimindeler. Başlıklarına ya da alan adlarına (FIELDS) (ft) ya da (usft) yazın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/misreadings.py" />
   <source>{layer}: the control points are 3.2808 times as far apart as the distances say, so their coordinates are in feet. Choose their CRS, or write (ft) or (usft) in their headers.</source>
   <translation>{layer}: dayanak noktaları arasındaki uzaklıklar, ölçülen kenarların 3,2808 katı; yani koordinatlar fit biriminde. KRS'lerini seçin ya da başlıklarına (ft) ya da (usft) yazın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/misreadings.py" />
   <source>{layer}: the angles were read as gon, but nothing confirms this unit: they fit as well as degrees. If they are, set the angle unit (ANGLE_UNIT). Else write (gon) in the header.</source>
   <translation>{layer}: açılar gon olarak okundu, ancak bu birimi doğrulayan bir şey yok: derece olarak da aynı ölçüde uyuyorlar. Derece iseler açı birimini (ANGLE_UNIT) ayarlayın. Değilse başlığa (gon) yazın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/misreadings.py" />
   <source>{layer}: the angles were read as degrees, but nothing confirms this unit: they fit as well as gon. If they are, set the angle unit (ANGLE_UNIT). Else write (deg) in the header.</source>
   <translation>{layer}: açılar derece olarak okundu, ancak bu birimi doğrulayan bir şey yok: gon olarak da aynı ölçüde uyuyorlar. Gon iseler açı birimini (ANGLE_UNIT) ayarlayın. Değilse başlığa (deg) yazın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/misreadings.py" />
   <source>{layer}: every angle looks like degrees, minutes and seconds written as DDD.MMSS, and they fit as well like that. If they are, set the angle unit (ANGLE_UNIT).</source>
   <translation>{layer}: bütün açılar DDD.MMSS biçiminde yazılmış derece, dakika ve saniyeye benziyor ve böyle de aynı ölçüde uyuyorlar. Öyleyse açı birimini (ANGLE_UNIT) ayarlayın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/on_earth.py" />
   <source>The horizontal distances fit as distances on the map, as if already reduced.</source>
   <translation>Yatay kenarlar, önceden indirgenmiş gibi, projeksiyon düzlemindeki kenarlar olarak uyuşuyor.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/on_earth.py" />
   <source>Give them as they were measured, or use 'Adjust a total-station network'.</source>
   <translation>Kenarları ölçüldüğü gibi verin ya da 'Total station ağını dengele' algoritmasını kullanın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/on_earth.py" />
   <source>The azimuths fit as counted from true north, and not from grid north.</source>
   <translation>Azimutlar grid kuzeyinden değil, coğrafi kuzeyden sayılınca uyuşuyor.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/on_earth.py" />
   <source>Switch off 'Azimuths are from grid north' (GRID_AZIMUTHS).</source>
   <translation>'Azimutlar grid kuzeyinden' seçeneğini kapatın (GRID_AZIMUTHS).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/on_earth.py" />
   <source>The azimuths fit as counted from grid north, and not from true north.</source>
   <translation>Azimutlar coğrafi kuzeyden değil, grid kuzeyinden sayılınca uyuşuyor.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/on_earth.py" />
   <source>Switch on 'Azimuths are from grid north' (GRID_AZIMUTHS).</source>
   <translation>'Azimutlar grid kuzeyinden' seçeneğini açın (GRID_AZIMUTHS).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/on_earth.py" />
   <source>The zenith angles fit a refraction coefficient of {found:.2f}, and not {applied:g}.</source>
   <translation>Başucu açılarına uyan refraksiyon katsayısı {applied:g} değil, {found:.2f}.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/on_earth.py" />
   <source>Give that as the refraction coefficient (REFRACTION).</source>
   <translation>Bu değeri refraksiyon katsayısı olarak verin (REFRACTION).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/repetition.py" />
   <source>The rounds of a sight share their centring error, which nothing here measures, so the precision is that of one round. Give the centring error (CENTRING_MM).</source>
   <translation>Bir gözlemin silsilelerinde merkezlendirme hatası ortaktır ve burada onu gösteren bir ölçü yok; bu yüzden duyarlık tek silsileninki kadardır. Merkezlendirme hatasını verin (CENTRING_MM).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/repetition.py" />
   <source>Repeated readings give most of f. The precision is scaled by the σ₀ of their means, {sigma0:.3f} (f = {dof}), which also holds what they share.</source>
   <translation>Serbestlik derecesinin çoğu tekrarlı okumalardan geliyor. Duyarlık, okumaların ortak hatalarını da içeren, ortalamaların σ₀ değeriyle ölçeklendi: {sigma0:.3f} (f = {dof}).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/set_up_heights.py" />
   <source>Check the heights that were booked at that point, and correct the wrong one in all its rows. Leaving rows out would hide the error.</source>
   <translation>O noktada yazılan yükseklikleri denetleyin ve yanlış olanı tüm satırlarında düzeltin. Satırları dışarıda bırakmak hatayı gizler.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/set_up_heights.py" />
   <source>All the baselines put {station} {rise:+.3f} m from its height by levelling or zenith angles, as one wrong antenna height in all its sessions would.</source>
   <translation>Tüm bazlar {station} noktasını, nivelmandan ya da başucu açılarından gelen yüksekliğinden {rise:+.3f} m farklı veriyor; anten yüksekliği tüm oturumlarında yanlış olsaydı böyle olurdu.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/set_up_heights.py" />
   <source>The prism height at {station}, in rows {rows}, fits as {found:.3f} m and not {booked:.3f} m.</source>
   <translation>{station} noktasındaki reflektör yüksekliği (satır {rows}) {booked:.3f} m değil, {found:.3f} m olarak uyuşuyor.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/set_up_heights.py" />
   <source>The instrument height at {station}, in rows {rows}, fits as {found:.3f} m and not {booked:.3f} m.</source>
   <translation>{station} noktasındaki alet yüksekliği (satır {rows}) {booked:.3f} m değil, {found:.3f} m olarak uyuşuyor.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/weak_points.py" />
   <source>The weak points help to set the datum, which enlarges the ellipses of all the others. Give well-measured points coordinates and the role datum, and take the datum from the roles.</source>
   <translation>Zayıf noktalar datuma katılıyor; bu, öteki bütün noktaların elipslerini büyütür. İyi ölçülmüş noktalara koordinat ve datum rolü verin, datumu da rollerden alın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/weak_points.py" />
   <source>The geometry at {stations} is weak, as on a danger circle or where sights cross at a flat angle. The ellipse of {worst} is {size:.3f} m, {ratio:.0f} times what its sights are good for. Add a distance, or a sight from another side.</source>
   <translation>Şu noktalarda geometri, tehlikeli çember üzerinde ya da dar açılı kestirmede olduğu gibi zayıf: {stations}. {worst} noktasının elipsi {size:.3f} m; ölçülerinin duyarlığının {ratio:.0f} katı. Bir kenar ya da başka yönden bir gözlem ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/whole_sights.py" />
   <source>Check the names, the centring and the heights at these sights. Correct their rows or measure them again, and adjust again.</source>
   <translation>Bu gözlemlerde nokta adlarını, merkezlendirmeyi ve yükseklikleri kontrol edin. Satırlarını düzeltin ya da ölçüleri yenileyin ve yeniden dengeleyin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/whole_sights.py" />
   <source>{kind} {line}: all its readings, in rows {rows}, are off by {error} together. Without that, σ₀ would be {sigma0:.2f}.</source>
   <translation>{kind} {line}: bütün okumaları (satır {rows}) birlikte {error} hatalı. Bu hata olmasa σ₀ = {sigma0:.2f} olurdu.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/whole_sights.py" />
   <source>{text} The error may as well be in: {lines}.</source>
   <translation>{text} Hata şu gözlemlerde de olabilir: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/wrong_targets.py" />
   <source>Rows {first} and {second} of {layer} contradict each other, and the network fits without either. One of them has a wrong station name: correct it, or leave that row out.</source>
   <translation>{layer}: satır {first} ile satır {second} birbiriyle çelişiyor ve ağ, hangisi çıkarılırsa çıkarılsın uyuşuyor. Birinde nokta adı yanlış: düzeltin ya da o satırı dışarıda bırakın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/diagnosis/wrong_targets.py" />
   <source>{layer}, row {row}: the distance from {station} to {target} is {error:.2f} m off, so another point may have been sighted. Points hang on that direction, and nothing else checks it. Correct the name, or if it is right, exclude the id {id} (EXCLUDE).</source>
   <translation>{layer}, satır {row}: {station} ile {target} arasındaki kenar {error:.2f} m hatalı; başka bir noktaya bakılmış olabilir. Bu doğrultuya bağlı noktalar var ve onu denetleyen başka bir ölçü yok. Adı düzeltin; ad doğruysa {id} numaralı ölçüyü dışarıda bırakın (EXCLUDE).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/gnss.py" />
   <source>The control was not held, because a gross error would spoil the rotations and the scale. Correct it or remove the outliers, and adjust again.</source>
   <translation>Bir kaba hata dönüklükleri ve ölçeği bozacağı için dayanak noktaları sabit alınmadı. Hatayı düzeltin ya da uyuşumsuz ölçüleri çıkarın ve yeniden dengeleyin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/gnss.py" />
   <source>h_ortho comes from a surface through the levelled heights of {stations}, and does not move the positions. A geoid would make it more precise.</source>
   <translation>h_ortho, {stations} noktalarının nivelman yüksekliklerinden geçen bir yüzeyden gelir ve yatay konumları değiştirmez. Bir jeoit onu daha duyarlı kılar.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/gnss.py" />
   <source>A free network cannot determine rotations and a scale. Choose the datum 'as the roles say', or do not estimate the datum parameters.</source>
   <translation>Serbest ağda dönüklükler ve ölçek belirlenemez. Datum için 'Rollere göre' seçeneğini kullanın ya da 'Üç dönüklük ve bir ölçek kestir' seçeneğini kapatın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/gnss.py" />
   <source>Three rotations and a scale need at least three fixed points, two of them with a position, and the network has {count} ({stations}). Add control, or do not estimate the datum parameters.</source>
   <translation>Üç dönüklük ve bir ölçek için, ikisinin yatay konumu olan en az üç sabit nokta gerekir; ağda {count} tane var ({stations}). Dayanak noktası ekleyin ya da datum parametrelerini kestirmeyin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/gnss.py" />
   <source>The points are on a classical datum, which is turned and stretched against GNSS by several ppm, and no rotations or scale were estimated. Estimate the datum parameters, or use 'Densify a national network'.</source>
   <translation>Noktalar, GNSS'e göre birkaç ppm dönüklüğü ve ölçek farkı olan klasik bir datumda; ancak dönüklük ve ölçek kestirilmedi. 'Üç dönüklük ve bir ölçek kestir' seçeneğini açın ya da 'Ülke ağını sıklaştır' aracını kullanın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/gnss.py" />
   <source>The control's heights do not settle the tilt of its datum, so that was taken to be small. The sigmas allow for it.</source>
   <translation>Dayanak noktalarının yükseklikleri datumun eğikliğini belirlemeye yetmediğinden eğiklik küçük kabul edildi. Standart sapmalar bunu hesaba katar.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/gnss.py" />
   <source>The rotations fit the network to any three heights, so a wrong height in the control would tilt it unnoticed. Add a fourth point with a height.</source>
   <translation>Dönüklükler ağı herhangi üç yüksekliğe uydurur; dayanak noktalarındaki yanlış bir yükseklik, fark edilmeden ağı eğer. Yüksekliği olan dördüncü bir nokta ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/gnss.py" />
   <source>The rotations or the scale are larger than those of any geodetic datum. Check the CRS, the zone and the heights of the control.</source>
   <translation>Dönüklükler ya da ölçek, hiçbir jeodezik datumda görülmeyecek kadar büyük. Dayanak noktalarının KRS'sini, dilimini ve yüksekliklerini kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/mixed.py" />
   <source>The baselines with ids {ids} miss the others by metres. Check their station names and their direction, or remove the outliers (REMOVE_OUTLIERS).</source>
   <translation>Şu numaralı bazlar diğerlerinden metrelerce sapıyor: {ids}. Nokta adlarını ve yönlerini denetleyin ya da uyuşumsuz ölçüleri ayıklayın (REMOVE_OUTLIERS).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/mixed.py" />
   <source>{failure} {lead}</source>
   <translation>{failure} {lead}</translation>
  </message>
  <message>
   <location filename="../core/adjustment/mixed.py" />
   <source>A free network takes its scale from the distances, so none was estimated.</source>
   <translation>Serbest ağ ölçeğini kenarlardan aldığı için ölçek kestirilmedi.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/mixed.py" />
   <source>The distances have a scale of their own against the control: {ppm:+.1f} ppm.</source>
   <translation>Kenarların dayanak noktalarına göre kendi ölçeği var: {ppm:+.1f} ppm.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/mixed.py" />
   <source>The scale of the distances is {ppm:+.1f} ppm from that of the baselines. Check their prism constant and their atmospheric correction.</source>
   <translation>Kenarların ölçeği bazlarınkinden {ppm:+.1f} ppm farklı. Prizma sabitini ve atmosferik düzeltmeyi denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/mixed.py" />
   <source>Rotations and a scale are those of GNSS baselines against control with a CRS. Give both, or do not estimate the datum parameters.</source>
   <translation>Dönüklükler ve ölçek, GNSS bazları ile KRS'si olan dayanak noktaları arasındadır. İkisini de verin ya da datum parametrelerini kestirmeyin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/reporting/covariance.py" />
   <source>Every point is held, so there is no covariance to write.</source>
   <translation>Bütün noktalar sabit tutulduğundan yazılacak kovaryans yok.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/reporting/covariance.py" />
   <source>The full covariance of {count} points is asked for, and the limit is {limit}. Name those that you need (COVARIANCE_POINTS).</source>
   <translation>{count} noktanın tam kovaryans matrisi istendi; sınır {limit}. Gereken noktaların adlarını verin (COVARIANCE_POINTS).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/reporting/covariance.py" />
   <source>The covariance that is written is singular, as that of all the datum points of a free network is. To use it as control, leave some of them out.</source>
   <translation>Yazılan kovaryans matrisi tekil; serbest bir ağın bütün datum noktaları alındığında böyle olur. Dayanak olarak kullanmak için noktaların bazılarını dışarıda bırakın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/reporting/derived.py" />
   <source>{first} and {second} lie in separate parts of the network, and the control does not hold both. Connect the parts, add control, or leave this pair out.</source>
   <translation>{first} ve {second} ağın birbirinden ayrı parçalarında ve dayanak noktaları iki parçayı birden tutmuyor. Parçaları birbirine bağlayın, dayanak noktası ekleyin ya da bu çifti çıkarın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/reporting/placement.py" />
   <source>The network is in a local grid, so it cannot be given in another CRS. Choose the CRS of the points, or leave the output CRS empty.</source>
   <translation>Ağ yerel bir sistemde olduğundan başka bir KRS'de verilemez. Noktaların KRS'sini seçin ya da çıktı KRS'sini boş bırakın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/reporting/placement.py" />
   <source>The output CRS is not a projection in metres, so east and north are in {crs}.</source>
   <translation>Çıktı KRS'si metre birimli bir projeksiyon olmadığından sağa ve yukarı değerler {crs} sistemindedir.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/reporting/placement.py" />
   <source>{crs} distorts lengths here by {percent:.0f} % or does not cover the network. Check that it is the CRS that you want.</source>
   <translation>{crs} burada uzunlukları %{percent:.0f} oranında bozuyor ya da ağı kapsamıyor. İstediğiniz KRS'nin bu olduğunu kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/terrestrial.py" />
   <source>The listed coordinates of {stations} are up to {offset:.1f} m off, too far to start from. The approximate coordinates of all new points were derived from the observations.</source>
   <translation>{stations} için verilen koordinatlar {offset:.1f} m kadar hatalı; başlangıç değeri olamayacak kadar uzak. Bütün yeni noktaların yaklaşık koordinatları ölçülerden hesaplandı.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/unknown_geoid.py" />
   <source>The control's positions fit better if the geoid lies {level:.0f} m above the ellipsoid, as a rough model of the world says, so that was assumed. h_ell may be metres off.</source>
   <translation>Kaba bir küresel modelin gösterdiği gibi jeoit elipsoidin {level:.0f} m üstünde alınınca dayanak noktalarının konumları daha iyi uyuşuyor; bu yüzden öyle kabul edildi. h_ell metrelerce hatalı olabilir.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/unknown_geoid.py" />
   <source>A geoid plane was estimated: N rises by {east:+.1f} mm/km towards east and by {north:+.1f} mm/km towards north.</source>
   <translation>Bir jeoit düzlemi kestirildi: N doğuya doğru {east:+.1f} mm/km, kuzeye doğru {north:+.1f} mm/km artıyor.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/unknown_geoid.py" />
   <source>Some control has h_ell and some h_ortho, so the geoid's level was estimated: {level:+.3f} m.</source>
   <translation>Dayanak noktalarının bir kısmında h_ell, bir kısmında h_ortho olduğundan jeoidin düzeyi kestirildi: {level:+.3f} m.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/unknown_geoid.py" />
   <source>N was corrected by up to {size:.0f} mm, so that the heights from GNSS fit those from levelling, zenith angles and levelled control. A wrong height far from the others can hide in that.</source>
   <translation>GNSS yüksekliklerinin nivelmandan, başucu açılarından ve nivelmanlı dayanak noktalarından gelenlere uyması için N en çok {size:.0f} mm düzeltildi. Diğerlerinden uzaktaki yanlış bir yükseklik bunun içinde gizlenebilir.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/unknown_geoid.py" />
   <source>No geoid is given, so N comes from the points that have both heights. Away from them, h_ortho from GNSS is weak: see sigma_orth, or give a geoid model or raster.</source>
   <translation>Jeoit verilmedi, bu yüzden N iki yüksekliği de olan noktalardan geliyor. Bu noktalardan uzakta GNSS'ten gelen h_ortho zayıftır: sigma_orth alanına bakın ya da bir jeoit modeli veya rasteri verin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/unknown_geoid.py" />
   <source>No geoid is given, and a plane stands in for it. In mountains the geoid departs from a plane by centimetres within a few kilometres. Give a geoid model or raster.</source>
   <translation>Jeoit verilmedi; yerine bir düzlem kullanılıyor. Dağlık arazide jeoit birkaç kilometrede düzlemden santimetrelerce ayrılır. Bir jeoit modeli ya da rasteri verin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/unknown_geoid.py" />
   <source>No geoid is given, so its slope is not known. A usual 10″ would put {size:.0f} mm between the heights from GNSS and from the plumb line across this network. Give a geoid model or raster, or estimate a geoid plane (GEOID_PLANE).</source>
   <translation>Jeoit verilmediğinden eğimi bilinmiyor. Olağan bir 10″ eğim, bu ağ boyunca GNSS yükseklikleri ile çekül doğrultusuna dayanan yükseklikler arasında {size:.0f} mm fark yaratır. Bir jeoit modeli ya da rasteri verin veya jeoit düzlemi kestirin (GEOID_PLANE).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/unknown_geoid.py" />
   <source>Where the control misfits in height, the missing geoid may be why. Give one before you reject a benchmark.</source>
   <translation>Dayanak noktaları yükseklikte uyuşmuyorsa nedeni jeoidin eksikliği olabilir. Bir röperi reddetmeden önce jeoit verin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/unknown_geoid.py" />
   <source>With neither a geoid nor an ellipsoidal height, h_ell, x, y and z are off by about the geoid height, and each 6 m of that changes lengths by 1 ppm. Give a geoid, or the geoid height of the site (GEOID_HEIGHT).</source>
   <translation>Ne jeoit ne de elipsoit yüksekliği olduğundan h_ell, x, y ve z yaklaşık jeoit yüksekliği kadar hatalıdır; bunun her 6 metresi uzunlukları 1 ppm değiştirir. Bir jeoit ya da çalışma alanının jeoit yüksekliğini verin (GEOID_HEIGHT).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/unknown_geoid.py" />
   <source>With neither a geoid nor levelled control, there is no h_ortho.</source>
   <translation>Ne jeoit ne de nivelmanlı dayanak noktası olduğundan h_ortho hesaplanmadı.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/unknown_geoid.py" />
   <source>The geoid was read at the approximate places of {stations}, which are over {distance:g} m from the adjusted ones. Their heights can be off by the geoid's slope over that distance. Correct their listed coordinates or the wrong sight, and adjust again.</source>
   <translation>Jeoit şu noktaların yaklaşık konumlarında okundu: {stations}. Bu konumlar dengelenmiş konumlardan {distance:g} m'den daha uzakta. Yükseklikleri, jeoitin bu uzaklıktaki eğimi kadar hatalı olabilir. Listedeki koordinatlarını ya da yanlış gözlemi düzeltip yeniden dengeleyin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>The control has no coordinate to spare, so it could not be tested.</source>
   <translation>Dayanak noktalarında fazla koordinat olmadığından test yapılamadı.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>Add a control point.</source>
   <translation>Bir dayanak noktası ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>The control cannot be tested until the worst observation is dealt with.</source>
   <translation>En kötü ölçü ele alınmadan dayanak noktaları test edilemez.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>The control agrees with the observations (F = {statistic:.2f}, critical {critical:.2f}).</source>
   <translation>Dayanak noktaları ölçülerle uyuşuyor (F = {statistic:.2f}, sınır değer {critical:.2f}).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>The control test fails too (F = {statistic:.1f}, critical {critical:.2f}), but the worst observation explains the misfit better than any control point. Deal with it first.</source>
   <translation>Dayanak noktası testi de geçmedi (F = {statistic:.1f}, sınır değer {critical:.2f}); ancak en kötü ölçü, uyuşumsuzluğu bütün dayanak noktalarından daha iyi açıklıyor. Önce o ölçüyü ele alın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>The control disagrees, and points at fault are sought only among {limit} or fewer.</source>
   <translation>Dayanak noktaları uyuşmuyor; hatalı nokta ise yalnızca en çok {limit} nokta arasında aranır.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>Test the control region by region.</source>
   <translation>Dayanak noktalarını bölge bölge test edin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>Control points {stations} disagree by up to {size:.0f} mm, and there are too few to tell which is wrong.</source>
   <translation>{stations} dayanak noktaları arasında {size:.0f} mm kadar uyuşumsuzluk var; hangisinin hatalı olduğunu belirlemek için nokta sayısı yetersiz.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>Check the given coordinates of the control, or add a control point.</source>
   <translation>Dayanak noktalarının verilen koordinatlarını kontrol edin ya da bir dayanak noktası ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>The control does not fit the observations (F = {statistic:.1f}, critical {critical:.2f}). Nothing else checks them, so the fault may as well be in an observation.</source>
   <translation>Dayanak noktaları ölçülere uymuyor (F = {statistic:.1f}, sınır değer {critical:.2f}). Ölçülerin başka kontrolü olmadığından hata bir ölçüde de olabilir.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>The control does not fit the observations (F = {statistic:.1f}, critical {critical:.2f}). Without it, the free network has σ₀ = {free:.3f}.</source>
   <translation>Dayanak noktaları ölçülere uymuyor (F = {statistic:.1f}, sınır değer {critical:.2f}). Bunlar olmadan, serbest ağda σ₀ = {free:.3f}.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>Settle the control before removing outliers: bad control makes good observations fail.</source>
   <translation>Uyuşumsuz ölçüleri çıkarmadan önce dayanak noktalarındaki sorunu giderin: hatalı dayanak noktaları iyi ölçüleri de uyuşumsuz gösterir.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>Control points rejected, and adjusted as new points: {list}.</source>
   <translation>Reddedilip yeni nokta olarak dengelenen dayanak noktaları: {list}.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>Check the given coordinates and the monuments of the rejected points.</source>
   <translation>Reddedilen noktaların verilen koordinatlarını ve zemin tesislerini kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>Control points at fault, and by how much: {list}.</source>
   <translation>Hatalı dayanak noktaları ve hata miktarları: {list}.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>Release the control points at fault, or correct them, and adjust again.</source>
   <translation>Hatalı dayanak noktalarını serbest bırakın ya da düzeltin ve yeniden dengeleyin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>Control heights rejected: {list}. These points keep their positions.</source>
   <translation>Reddedilen dayanak yükseklikleri: {list}. Bu noktalar yatay konumlarını korur.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>Control heights at fault, and by how much: {list}.</source>
   <translation>Hatalı dayanak yükseklikleri ve hata miktarları: {list}.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>Correct those heights, or hold the points in position only (components en).</source>
   <translation>Bu yükseklikleri düzeltin ya da noktaları yalnızca yatay konumda sabit alın (components alanında en).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>{first} and {second} each fit the other's coordinates. Their ids may be swapped.</source>
   <translation>{first} ve {second} birbirinin koordinatlarına uyuyor. Adları karışmış olabilir.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>{size:.0f} mm in east and in north</source>
   <translation>sağa ve yukarı değerde {size:.0f} mm</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>{size:.0f} mm in height</source>
   <translation>yükseklikte {size:.0f} mm</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>{first} and {second}</source>
   <translation>{first} ve {second}</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>The control as a whole is less precise than the observations: it scatters by {amount}. It keeps its given coordinates, and the new points' sigmas include that scatter.</source>
   <translation>Dayanak noktaları bütünüyle ölçülerden daha az duyarlı: saçılım {amount}. Verilen koordinatları korunur ve yeni noktaların standart sapmaları bu saçılımı içerir.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>The control as a whole is less precise than the observations: it scatters by {amount}.</source>
   <translation>Dayanak noktaları bütünüyle ölçülerden daha az duyarlı: saçılım {amount}.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>Check the frame of the control. Then give it its real precision in sigma_e, sigma_n and sigma_h, so that it is weighted instead of held.</source>
   <translation>Dayanak noktalarının referans çerçevesini kontrol edin. Ardından, sabit değil ağırlıklı alınmaları için gerçek duyarlıklarını sigma_e, sigma_n ve sigma_h alanlarına yazın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>That is too much for any control. Check its ids, its CRS and its heights.</source>
   <translation>Bu, hiçbir dayanak ağı için olağan değil. Nokta adlarını, KRS'yi ve yükseklikleri denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/control.py" />
   <source>An error in one point would explain that as well, but the test cannot prove it. Check {stations}.</source>
   <translation>Tek bir noktadaki hata da bunu açıklardı, ancak test bunu kanıtlayamıyor. Şunları denetleyin: {stations}.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/judgement.py" />
   <source>The sigmas were scaled by variance components, which brings σ₀ to 1 by construction. The global test is then no independent check.</source>
   <translation>Standart sapmalar varyans bileşenleriyle ölçeklendi; bu işlem σ₀ değerini kendiliğinden 1 yapar. Bu durumda model testi bağımsız bir kontrol değildir.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/judgement.py" />
   <source>No variance components were estimated, since they would hide the blunder.</source>
   <translation>Kaba hatayı gizleyeceği için varyans bileşenleri kestirilmedi.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/judgement.py" />
   <source>The adjustment fails, and one mistake explains why</source>
   <translation>Dengeleme başarısız; nedenini tek bir hata açıklıyor</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/judgement.py" />
   <source>The adjustment fails: the control is at fault</source>
   <translation>Dengeleme geçmedi: dayanak noktaları hatalı</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/judgement.py" />
   <source>The adjustment fails the global test</source>
   <translation>Dengeleme model testini geçmedi</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/judgement.py" />
   <source>The adjustment is untested</source>
   <translation>Dengeleme test edilmedi</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/judgement.py" />
   <source>The adjustment has outliers</source>
   <translation>Dengelemede uyuşumsuz ölçüler var</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/judgement.py" />
   <source>The control does not agree with the observations</source>
   <translation>Dayanak noktaları ölçülerle uyuşmuyor</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/judgement.py" />
   <source>The observations are better than their sigmas say</source>
   <translation>Ölçüler, standart sapmalarının gösterdiğinden daha iyi</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/judgement.py" />
   <source>The adjustment passes as a free network, with reservations</source>
   <translation>Dengeleme serbest ağ olarak testleri geçti, ancak çekinceler var</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/judgement.py" />
   <source>The adjustment passes as a free network</source>
   <translation>Dengeleme serbest ağ olarak testleri geçti</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/judgement.py" />
   <source>The adjustment passes, with reservations</source>
   <translation>Dengeleme testleri geçti, ancak çekinceler var</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/judgement.py" />
   <source>The adjustment passes</source>
   <translation>Dengeleme testleri geçti</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/judgement.py" />
   <source>The datum is free, and no point has coordinates: the results are local.</source>
   <translation>Datum serbest ve hiçbir noktanın koordinatı yok: sonuçlar yereldir.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/judgement.py" />
   <source>The datum is free: no point is held. The network was laid onto the given coordinates of {stations}, and is as far off as they are, which its sigmas do not include.</source>
   <translation>Datum serbest: hiçbir nokta sabit alınmadı. Ağ, {stations} noktalarının verilen koordinatlarına oturtuldu ve onlar kadar hatalıdır; standart sapmalar bu hatayı içermez.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/judgement.py" />
   <source>For coordinates to build on, give the control points the role 'fixed'.</source>
   <translation>Uygulamada kullanılacak koordinatlar için dayanak noktalarına 'fixed' rolünü verin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/naming.py" />
   <source>{observation} is {size:.3f} m off as a whole</source>
   <translation>{observation} bütünüyle {size:.3f} m hatalı</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/naming.py" />
   <source>{observation} is {size:+.3f} m off in height, as from a wrong antenna height at one end</source>
   <translation>{observation} yükseklikte {size:+.3f} m hatalı; bir uçta anten yüksekliği yanlış olabilir</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/naming.py" />
   <source>the antenna at {station} in session {session} is {size:.2f} m too high (ids {ids})</source>
   <translation>{session} oturumunda {station} noktasındaki anten {size:.2f} m fazla yüksek (ölçüler: {ids})</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/naming.py" />
   <source>the antenna at {station} in session {session} is {size:.2f} m too low (ids {ids})</source>
   <translation>{session} oturumunda {station} noktasındaki anten {size:.2f} m fazla alçak (ölçüler: {ids})</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/naming.py" />
   <source>the antenna at {station} in session {session} is {size:.2f} m off its mark (ids {ids})</source>
   <translation>{session} oturumunda {station} noktasındaki anten noktadan {size:.2f} m kaçık (ölçüler: {ids})</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/naming.py" />
   <source>the set-up at {station} in session {session} (ids {ids})</source>
   <translation>{session} oturumunda {station} noktasındaki kurulum (ölçüler: {ids})</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/naming.py" />
   <source>{kind} {start} → {end}{component} (id {id})</source>
   <translation>{kind} {start} → {end}{component} (no {id})</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/naming.py" />
   <source>{observation}, with a statistic of {statistic:.2f} against {critical:.2f} and an estimated error of {blunder:+.1f} {unit}</source>
   <translation>{observation}; test büyüklüğü {statistic:.2f}, sınır değer {critical:.2f}, kestirilen hata {blunder:+.1f} {unit}</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/observations.py" />
   <source>Observations left out by the user: {count} (ids {ids}).</source>
   <translation>Kullanıcının dışarıda bıraktığı ölçüler: {count} adet (ölçüler: {ids}).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/observations.py" />
   <source>Observations left out by use = 0 in the data: {count} (ids {ids}).</source>
   <translation>Veride use = 0 ile dışarıda bırakılan ölçüler: {count} adet (ölçüler: {ids}).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/observations.py" />
   <source>Observations that nothing checks: {count}.</source>
   <translation>Denetlenmeyen ölçü sayısı: {count}.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/observations.py" />
   <source>Repeat the unchecked observations, or tie their points in a second way.</source>
   <translation>Denetlenmeyen ölçüleri tekrarlayın ya da noktalarını ikinci bir yoldan bağlayın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/observations.py" />
   <source>Also removed: {what}.</source>
   <translation>Ayrıca çıkarılan: {what}.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/observations.py" />
   <source>Outliers removed: {count}. The first: {first}.</source>
   <translation>Çıkarılan uyuşumsuz ölçü sayısı: {count}. İlki: {first}.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/observations.py" />
   <source>Points hang on {observation}, so those baselines stay in and carry its error.</source>
   <translation>Bazı noktalar yalnızca şuna bağlı: {observation}. Bu yüzden o bazlar ağda kalır ve hatayı taşır.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/observations.py" />
   <source>Correct that set-up, and adjust again.</source>
   <translation>O kurulumu düzeltin ve yeniden dengeleyin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/observations.py" />
   <source>Check the worst observation, correct it or leave it out, and adjust again: one blunder can make its neighbours look bad.</source>
   <translation>En kötü ölçüyü kontrol edin, düzeltin ya da dışarıda bırakın ve yeniden dengeleyin: tek bir kaba hata, komşu ölçüleri de kötü gösterebilir.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/observations.py" />
   <source>Outliers: {count}. The worst: {worst}.</source>
   <translation>Uyuşumsuz ölçü sayısı: {count}. En kötüsü: {worst}.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/observations.py" />
   <source>It hides behind another: {what}.</source>
   <translation>Başka bir hatanın ardında gizleniyor: {what}.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/observations.py" />
   <source>No observation in use is an outlier: the largest statistic is {largest:.2f}, and the critical value {critical:.2f}.</source>
   <translation>Kullanılan ölçüler arasında uyuşumsuz ölçü yok: en büyük test büyüklüğü {largest:.2f}, sınır değer {critical:.2f}.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/observations.py" />
   <source>With f = 1 the τ and t tests cannot single out an observation.</source>
   <translation>f = 1 iken τ ve t testleri tek bir ölçüyü ayırt edemez.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/observations.py" />
   <source>Too few observations check each other to prove it, but this would explain the misfit: {what}.</source>
   <translation>Birbirini denetleyen ölçüler kanıtlamaya yetmiyor, ancak şu, uyuşumsuzluğu açıklardı: {what}.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/observations.py" />
   <source>The tests cannot tell {observation} from the observations with ids {ids}: the blunder may be in any of them. Measure them again.</source>
   <translation>Testler {observation} ile şu ölçüleri ayırt edemiyor: {ids}. Kaba hata herhangi birinde olabilir. Bunları yeniden ölçün.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/observations.py" />
   <source>None of these was removed by guess. Their sigmas were made as large as the error, and so are those of the points that depend on them.</source>
   <translation>Bunların hiçbiri tahminle çıkarılmadı. Standart sapmaları hata kadar büyütüldü; onlara bağlı noktalarınki de öyle.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/observations.py" />
   <source>Nothing checks the antenna height and the centring at {stations}, where the antenna was set up only once.</source>
   <translation>Antenin yalnızca bir kez kurulduğu şu noktalarda anten yüksekliğini ve merkezlendirmeyi hiçbir şey denetlemiyor: {stations}.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/sigmas.py" />
   <source>There is no redundancy (f = 0), so a blunder would go unnoticed.</source>
   <translation>Fazla ölçü yok (f = 0); bir kaba hata fark edilemez.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/sigmas.py" />
   <source>Add observations that close loops before relying on the coordinates.</source>
   <translation>Koordinatlara güvenmeden önce lupları kapatan ölçüler ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/sigmas.py" />
   <source>The global test passes: σ₀ = {sigma0:.3f} lies between {low:.3f} and {high:.3f} (f = {dof}).</source>
   <translation>Model testi geçti: σ₀ = {sigma0:.3f} değeri {low:.3f} ile {high:.3f} arasında (f = {dof}).</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/sigmas.py" />
   <source>σ₀ = {sigma0:.3f} is below its lower limit of {low:.3f} (f = {dof}): the residuals are smaller than the sigmas predict.</source>
   <translation>σ₀ = {sigma0:.3f} değeri {low:.3f} olan alt sınırın altında (f = {dof}): düzeltmeler, standart sapmalara göre beklenenden küçük.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/sigmas.py" />
   <source>Check that no observation is listed twice, and that the sigmas are realistic.</source>
   <translation>Hiçbir ölçünün iki kez yazılmadığını ve standart sapmaların gerçekçi olduğunu kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/sigmas.py" />
   <source>σ₀ = {sigma0:.3f} is above its upper limit of {high:.3f} (f = {dof}): the residuals are larger than the sigmas predict.</source>
   <translation>σ₀ = {sigma0:.3f} değeri {high:.3f} olan üst sınırın üstünde (f = {dof}): düzeltmeler, standart sapmalara göre beklenenden büyük.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/sigmas.py" />
   <source>No sigmas are that far off, so do not scale them. Look for a wrong unit, wrong station names or several blunders.</source>
   <translation>Hiçbir standart sapma bu kadar yanlış olmaz; onları ölçeklemeyin. Yanlış birim, yanlış nokta adları ya da birden çok kaba hata arayın.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/sigmas.py" />
   <source>With so little redundancy a blunder and optimistic sigmas look alike. Check the observations, or add some, before changing the sigmas.</source>
   <translation>Fazla ölçü bu kadar azken kaba hata ile iyimser standart sapmalar birbirine benzer. Standart sapmaları değiştirmeden önce ölçüleri denetleyin ya da ölçü ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/sigmas.py" />
   <source>No single observation stands out, so the sigmas are probably too optimistic. Scale them by about {sigma0:.1f}, or estimate variance components.</source>
   <translation>Öne çıkan tek bir ölçü yok; standart sapmalar büyük olasılıkla fazla iyimser. Bunları yaklaşık {sigma0:.1f} ile çarpın ya da varyans bileşenlerini kestirin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/sigmas.py" />
   <source>The residuals are large throughout, not only at the suspects, so the sigmas are probably too optimistic. Scale them by about {sigma0:.1f}, or estimate variance components.</source>
   <translation>Düzeltmeler yalnızca şüpheli ölçülerde değil, ağın tümünde büyük; standart sapmalar büyük olasılıkla fazla iyimser. Bunları yaklaşık {sigma0:.1f} ile çarpın ya da varyans bileşenlerini kestirin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/wrong_names.py" />
   <source>It fits the other way round: swap from and to in {name}.</source>
   <translation>Ters yönde uyuyor: {name} için from ve to değerlerini yer değiştirin.</translation>
  </message>
  <message>
   <location filename="../core/adjustment/verdict/wrong_names.py" />
   <source>It fits {other} in place of {station}: check the station names in {name}.</source>
   <translation>{station} yerine {other} noktasına uyuyor: {name} için nokta adlarını denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/checks/baselines.py" />
   <source>{layer} has rows without a measured value.</source>
   <translation>{layer} katmanında ölçü değeri olmayan satırlar var.</translation>
  </message>
  <message>
   <location filename="../core/checks/baselines.py" />
   <source>No station of the baselines has coordinates, so the layers have no geometry, and where horizontal and vertical precision differ the weaker one is used for both. Give one point's coordinates, under the id that the baselines use.</source>
   <translation>Bazların hiçbir noktasının koordinatı olmadığından katmanların geometrisi yok; yatay ve düşey duyarlık farklıysa ikisi için de zayıf olanı kullanıldı. Bir noktanın koordinatlarını, bazlardaki numarasıyla verin.</translation>
  </message>
  <message>
   <location filename="../core/checks/baselines.py" />
   <source>Loops made of a single session: {count} of {total}. Their baselines share data and set-ups, so such a loop closes even if an antenna height or a centring is wrong.</source>
   <translation>Tek oturumdan oluşan lup sayısı: {count} / {total}. Bunların bazlarında veriler ve alet kurulumları ortaktır; böyle bir lup, anten yüksekliği ya da merkezlendirme yanlış olsa da kapanır.</translation>
  </message>
  <message>
   <location filename="../core/checks/closures.py" />
   <source>A tolerance cannot be negative.</source>
   <translation>Hata sınırı negatif olamaz.</translation>
  </message>
  <message>
   <location filename="../core/checks/known_points.py" />
   <source>{stations}: not known in all three coordinates, so not compared with the baselines here. The adjustment's control test covers such points.</source>
   <translation>{stations}: üç koordinatı birden bilinmediğinden burada bazlarla karşılaştırılmadı. Dengelemedeki dayanak noktası testi böyle noktaları da kapsar.</translation>
  </message>
  <message>
   <location filename="../core/checks/known_points.py" />
   <source>The known points are in {crs}, a classical datum whose axes and scale differ from those of GNSS. The components therefore differ even for faultless baselines, and only the lengths are judged.</source>
   <translation>Bilinen noktalar, eksenleri ve ölçeği GNSS'inkinden farklı klasik bir datum olan {crs} sisteminde. Bu yüzden hatasız bazlarda bile bileşenler farklı çıkar; yalnızca uzunluklar değerlendirildi.</translation>
  </message>
  <message>
   <location filename="../core/checks/known_points.py" />
   <source>Some known points have orthometric heights only. The geoid tilts and scales them against GNSS, so only the lengths are judged.</source>
   <translation>Bilinen noktaların bazılarında yalnızca ortometrik yükseklik var. Jeoit bunlarda GNSS'e göre eğiklik ve ölçek farkı doğurduğundan yalnızca uzunluklar değerlendirildi.</translation>
  </message>
  <message>
   <location filename="../core/checks/known_points.py" />
   <source>The distances between the known points typically differ from the baselines by {scale:+.0f} ppm, more than a datum's scale does. Check their coordinates, CRS, zone, heights and axis order.</source>
   <translation>Bilinen noktalar arasındaki uzaklıklar bazlardan tipik olarak {scale:+.0f} ppm farklı; bu, bir datumun ölçek farkından büyük. Koordinatlarını, KRS'yi, dilimi, yükseklikleri ve eksen sırasını kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/checks/known_points.py" />
   <source>The distances between the known points typically differ from the baselines by {scale:+.1f} ppm. The test allows for a datum scale with a sigma of {sigma:g} ppm.</source>
   <translation>Bilinen noktalar arasındaki uzaklıklar bazlardan tipik olarak {scale:+.1f} ppm farklı. Testte, standart sapması {sigma:g} ppm olan bir datum ölçeği hesaba katılır.</translation>
  </message>
  <message>
   <location filename="../core/checks/levelling.py" />
   <source>{stations}: the geometry's Z is taken as the benchmark's height. If it is not, give a field h_ortho.</source>
   <translation>{stations}: geometrinin Z değeri röperin yüksekliği olarak alındı. Öyle değilse h_ortho alanını verin.</translation>
  </message>
  <message>
   <location filename="../core/checks/levelling.py" />
   <source>{stations}: control without a levelled height (h_ortho), so not a benchmark.</source>
   <translation>{stations}: nivelman yüksekliği (h_ortho) olmayan dayanak noktası; röper sayılmadı.</translation>
  </message>
  <message>
   <location filename="../core/checks/levelling.py" />
   <source>{layer}, rows {rows}: no length is given, so k·√km cannot be applied to the checks that hold them. Add a field length_km.</source>
   <translation>{layer}, satır {rows}: uzunluk verilmediğinden bunları içeren kontrollere k·√km uygulanamıyor. Bir length_km alanı ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/checks/levelling.py" />
   <source>Pairs of runs that would agree if one had the other sign: {count} of {total}. In every row, dh must be the height of to less that of from.</source>
   <translation>Birinin işareti ters olsa uyuşacak gidiş-dönüş çifti: {count} / {total}. Her satırda dh, to noktasının yüksekliği eksi from noktasının yüksekliği olmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/checks/network.py" />
   <source>The significance level must lie between 0 and 1.</source>
   <translation>Yanılma olasılığı 0 ile 1 arasında olmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/checks/network.py" />
   <source>The known points {ids} are not in the table of points. Correct the list of ids, or add the points with their coordinates.</source>
   <translation>{ids} numaralı bilinen noktalar nokta tablosunda yok. Numara listesini düzeltin ya da noktaları koordinatlarıyla ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/checks/network.py" />
   <source>{layer} has no row in use, so there is nothing to check.</source>
   <translation>{layer} katmanında kullanılan satır olmadığından kontrol edilecek bir şey yok.</translation>
  </message>
  <message>
   <location filename="../core/checks/network.py" />
   <source>The misclosures are typically {factor:.1f} times what the sigmas allow, so many tests fail without a blunder. Scale the sigmas by about that much. Only the misclosures that stand out from the rest, or exceed the tolerance, were traced to suspects.</source>
   <translation>Kapanma hataları tipik olarak standart sapmaların izin verdiğinin {factor:.1f} katı; bu yüzden birçok test, kaba hata olmadığı hâlde geçmiyor. Standart sapmaları yaklaşık bu katsayıyla çarpın. Şüpheli ölçüler yalnızca diğerlerinden belirgin biçimde büyük olan ya da hata sınırını aşan kapanma hataları için arandı.</translation>
  </message>
  <message>
   <location filename="../core/checks/network.py" />
   <source>The failing loops and repeats point to: {lines}.</source>
   <translation>Geçmeyen luplar ve tekrarlar şu ölçülere işaret ediyor: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/checks/network.py" />
   <source>Nothing checks {lines}. A blunder there would go unnoticed: measure again, or close a loop.</source>
   <translation>Şu ölçülerin kontrolü yok: {lines}. Bunlardaki bir kaba hata fark edilemez: yeniden ölçün ya da bir lup kapatın.</translation>
  </message>
  <message>
   <location filename="../core/checks/network.py" />
   <source>The network falls into {count} unconnected parts.</source>
   <translation>Ağ, birbirine bağlı olmayan {count} bölümden oluşuyor.</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/aliases.py" />
   <source>{entry} does not name an observed point and its other name. Write them as in: 1087=103, 1093=104.</source>
   <translation>{entry} ifadesi, ölçülmüş bir noktayla diğer adını belirtmiyor. Şöyle yazın: 1087=103, 1093=104.</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/aliases.py" />
   <source>{name} is on both sides of the other names. Keep one name.</source>
   <translation>{name} diğer adlarda eşitliğin iki yanında da geçiyor. Tek bir ad bırakın.</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/aliases.py" />
   <source>{layer}, row {row}: with the other names, two of its points are one.</source>
   <translation>{layer}, satır {row}: diğer adlar uygulanınca satırın iki noktası aynı oluyor.</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/findings.py" />
   <source>the angle at {station}</source>
   <translation>{station} noktasındaki açı</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/findings.py" />
   <source>the distance {line}</source>
   <translation>{line} kenarı</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/findings.py" />
   <source>the height difference or target height of {line}</source>
   <translation>{line} gözleminin yükseklik farkı ya da işaret yüksekliği</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/findings.py" />
   <source>a wrong or displaced point in the sight {line}</source>
   <translation>{line} gözleminde yanlış ya da yerinden oynamış bir nokta</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/findings.py" />
   <source>the prism constant</source>
   <translation>prizma sabiti</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/findings.py" />
   <source>the scale, the unit or the reduction of all distances</source>
   <translation>bütün kenarların ölçeği, birimi ya da indirgemesi</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/findings.py" />
   <source>the instrument height at {station}</source>
   <translation>{station} noktasındaki alet yüksekliği</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/findings.py" />
   <source>{cause}, wrong by about {amount}</source>
   <translation>{cause} (yaklaşık {amount} hatalı)</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/findings.py" />
   <source>The failing checks point to {cause}.</source>
   <translation>Geçmeyen kontroller şuna işaret ediyor: {cause}.</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/findings.py" />
   <source>The failing checks point to {cause}, but cannot tell it from a blunder at {others}.</source>
   <translation>Geçmeyen kontroller şuna işaret ediyor: {cause}. Ancak bunu şuralardaki bir kaba hatadan ayıramıyor: {others}.</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/findings.py" />
   <source>{layer}, rows {rows}: most other readings of the sight contradict these, so they are left out of the means.</source>
   <translation>{layer}, satır {rows}: aynı gözlemin diğer okumalarının çoğu bunlarla çeliştiğinden ortalamaya alınmadılar.</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/findings.py" />
   <source>The readings of {sights} disagree, and nothing tells which are right. Their means are unreliable, and have sigmas as large as the disagreement. Correct the wrong readings, or leave them out.</source>
   <translation>Şu gözlemlerin okumaları uyuşmuyor ve hangilerinin doğru olduğu anlaşılamıyor: {sights}. Ortalamaları güvenilir değildir ve standart sapmaları aradaki fark kadardır. Yanlış okumaları düzeltin ya da dışarıda bırakın.</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/findings.py" />
   <source>The collimation or index error reaches {error:.0f} mgon. It is taken out of the set-ups that have both faces, and stays in the others. Calibrate the instrument.</source>
   <translation>Kolimasyon ya da indeks hatası {error:.0f} mgon değerine ulaşıyor. İki durumda ölçülen kurulumlarda giderildi, diğerlerinde kalıyor. Aleti kalibre edin.</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/findings.py" />
   <source>The sigmas of the means hold the centring error. Adjust them without one.</source>
   <translation>Ortalamaların standart sapmaları merkezlendirme hatasını içeriyor. Dengelemede merkezlendirme hatası vermeyin.</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/findings.py" />
   <source>No traverse closes through the stations {stations}. A blunder there shows only in the adjustment, and only if other sights check it.</source>
   <translation>Şu noktalardan geçen kapalı ya da dayalı bir poligon yok: {stations}. Buradaki bir kaba hata ancak dengelemede, o da başka ölçüler denetliyorsa ortaya çıkar.</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/findings.py" />
   <source>These points fall on earlier ones: {pairs}. If they are the same marks, list them so in the other names (SAME_POINTS), and the traverse will close.</source>
   <translation>Şu noktalar önceki noktaların üzerine düşüyor: {pairs}. Aynı noktalarsa bunları diğer adlara (SAME_POINTS) böyle yazın; poligon kapanacaktır.</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/findings.py" />
   <source>Sighted points whose sights no closure checks: {count}.</source>
   <translation>Gözlemleri hiçbir kapanmaya girmeyen bakılan nokta sayısı: {count}.</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/means.py" />
   <source>Some rows have no sigma, and the default is zero. Give a default.</source>
   <translation>Bazı satırların standart sapması yok ve varsayılan değer sıfır. Bir varsayılan verin.</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/places.py" />
   <source>Not all points are on the map. {reason}</source>
   <translation>Noktaların hepsi haritada değil. {reason}</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/procedure.py" />
   <source>The reciprocal sights show the Earth's curvature, so it was applied here. Switch on curvature and refraction in the adjustment too.</source>
   <translation>Karşılıklı ölçülerde yer eğriliği görüldüğünden burada uygulandı. Dengelemede de yer eğriliği ve refraksiyonu açın.</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/procedure.py" />
   <source>The angles do not close in the chosen unit, but do if gon and degrees are exchanged. Correct the angle unit (ANGLE_UNIT) before using the means.</source>
   <translation>Açılar seçilen birimde kapanmıyor, ancak gon ile derece değiştirilince kapanıyor. Ortalamaları kullanmadan önce açı birimini (ANGLE_UNIT) düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/checks/terrestrial/tracing.py" />
   <source>Most checks fail by far, so no single blunder is named. Check the units, the axes and the CRS of the known points, and that the angles turn clockwise.</source>
   <translation>Kontrollerin çoğu büyük farkla geçmediğinden tek bir kaba hata belirtilmedi. Birimleri, bilinen noktaların eksenlerini ve KRS'sini, açıların da saat yönünde arttığını kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/checks/walks.py" />
   <source>The loop {loop} names the station {station}, which is not in the network. Put commas between stations and semicolons between loops.</source>
   <translation>{loop} lupundaki {station} noktası ağda yok. Noktaları virgülle, lupları noktalı virgülle ayırın.</translation>
  </message>
  <message>
   <location filename="../core/checks/walks.py" />
   <source>The loop {loop} must pass through three or more stations, each once.</source>
   <translation>{loop} lupu en az üç noktadan, her birinden bir kez geçmelidir.</translation>
  </message>
  <message>
   <location filename="../core/checks/walks.py" />
   <source>The loop {loop} cannot be closed: no measurement in use joins {start} and {end}. List the stations in the order of the loop.</source>
   <translation>{loop} lupu kapatılamıyor: {start} ile {end} arasında kullanılan bir ölçü yok. Noktaları luptaki sırayla yazın.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/change.py" />
   <source>The datum operation “{name}” fails for some points, or moves them by more than {limit:.0f} m. Check that it covers them. A pipeline must take and give longitude and latitude in degrees, in that order, and the height in metres.</source>
   <translation>“{name}” datum dönüşümü bazı noktalarda sonuç vermiyor ya da bunları {limit:.0f} metreden fazla kaydırıyor. Dönüşümün bu noktaları kapsadığını kontrol edin. İşlem zinciri, sırasıyla boylamı ve enlemi derece, yüksekliği metre biriminde almalı ve vermelidir.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/change.py" />
   <source>PROJ has no operation from {source} to {target} for these points but a ballpark one, which can be hundreds of metres wrong. Check the CRS, or give your own datum operation: a PROJ string, or a transformation fitted to common points.</source>
   <translation>PROJ'da bu noktalar için {source} datumundan {target} datumuna, yüzlerce metre hatalı olabilen kaba bir dönüşümden başkası yok. KRS'yi kontrol edin ya da kendi datum dönüşümünüzü verin: bir PROJ dizesi ya da ortak noktalardan hesaplanmış bir dönüşüm.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/change.py" />
   <source>{path} is not a transformation between {source} and {target}. Choose one that is.</source>
   <translation>{path}, {source} ile {target} arasında bir dönüşüm değil. Bunlar arasındaki bir dönüşümü seçin.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/change.py" />
   <source>The datum changes from {source} to {target} by “{name}”, whose accuracy is not stated. Latitudes and longitudes move by about {shift:.1f} m.</source>
   <translation>{source} datumundan {target} datumuna, doğruluğu belirtilmemiş olan “{name}” ile geçiliyor. Enlem ve boylamlar yaklaşık {shift:.1f} m kayıyor.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/change.py" />
   <source>The datum changes from {source} to {target} by “{name}”, which is accurate to {accuracy:g} m only. Latitudes and longitudes move by about {shift:.1f} m.</source>
   <translation>{source} datumundan {target} datumuna, doğruluğu yalnızca {accuracy:g} m olan “{name}” ile geçiliyor. Enlem ve boylamlar yaklaşık {shift:.1f} m kayıyor.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/change.py" />
   <source>Ellipsoidal heights are now on {target}, and change by about {rise:+.1f} m. Orthometric heights do not change.</source>
   <translation>Elipsoit yükseklikleri artık {target} datumunda ve yaklaşık {rise:+.1f} m değişiyor. Ortometrik yükseklikler değişmez.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/change.py" />
   <source>The datum operation is horizontal only. Ellipsoidal heights are still those of {source}, not of {target}.</source>
   <translation>Datum dönüşümü yalnızca yataydır. Elipsoit yükseklikleri {target} datumunda değil, hâlâ {source} datumundadır.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/change.py" />
   <source>The result lies {gap:.0f} m from that of PROJ's “{name}”, which is accurate to {accuracy:g} m. Check the direction and the signs of your operation.</source>
   <translation>Sonuç, PROJ'un {accuracy:g} m doğruluklu “{name}” dönüşümünün sonucundan {gap:.0f} m farklı. Dönüşümünüzün yönünü ve işaretlerini kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/operations.py" />
   <source>The datum operation “{text}” cannot be used. Give a code such as EPSG:1784, a PROJ string, or a saved transformation file. {reason}</source>
   <translation>“{text}” datum dönüşümü kullanılamıyor. EPSG:1784 gibi bir kod, bir PROJ dizesi ya da kayıtlı bir dönüşüm dosyası verin. {reason}</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/operations.py" />
   <source>{code} is “{name}”, but the points go from {source} to {target}. Give an operation between those datums.</source>
   <translation>{code}, “{name}” dönüşümüdür; oysa noktalar {source} datumundan {target} datumuna geçiyor. Bu datumlar arasında bir dönüşüm verin.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/operations.py" />
   <source>The pipeline begins by swapping axes, as one made for latitude first does. Nirengi gives it longitude first: remove the axisswap steps at both ends.</source>
   <translation>İşlem zinciri, önce enlem bekleyen zincirler gibi, eksenleri değiştirerek başlıyor. Nirengi önce boylamı verir: iki uçtaki axisswap adımlarını silin.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/operations.py" />
   <source>Points outside the area of the datum operation: {count}. Its accuracy does not hold for them. The area is: {area}</source>
   <translation>Datum dönüşümünün geçerlilik bölgesi dışındaki nokta sayısı: {count}. Dönüşümün doğruluğu bunlar için geçerli değildir. Bölge: {area}</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/operations.py" />
   <source>The datum operation is meant for: {area}</source>
   <translation>Datum dönüşümünün geçerlilik bölgesi: {area}</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/operations.py" />
   <source>The datum operation changes with time, and was applied at its reference epoch, {epoch}. The movement of the ground since then is not accounted for.</source>
   <translation>Datum dönüşümü zamana bağlıdır ve referans epoğunda ({epoch}) uygulandı. O tarihten bu yana oluşan yer kabuğu hareketi hesaba katılmadı.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/routes.py" />
   <source>PROJ has a more accurate operation, but lacks its grid {grid}.</source>
   <translation>PROJ'da daha doğru bir dönüşüm var, ancak bunun {grid} grid dosyası eksik.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/routes.py" />
   <source>On the map the result can lie {gap:.2f} m from the input, because QGIS by default draws these CRSs by “{name}”, wherever the points are. The project's datum transformations can change that.</source>
   <translation>Sonuç haritada girdiden {gap:.2f} m uzakta görünebilir, çünkü QGIS bu KRS'leri, noktalar nerede olursa olsun, varsayılan olarak “{name}” dönüşümüyle çizer. Bu, projenin datum dönüşümlerinden değiştirilebilir.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/routes.py" />
   <source>The project's datum transformation from {source} to {target} is not used: it lacks a grid, or does not cover these points.</source>
   <translation>Projenin {source} sisteminden {target} sistemine datum dönüşümü kullanılmadı: grid dosyası eksik ya da bu noktaları kapsamıyor.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/routes.py" />
   <source>The project's datum transformation from {source} to {target} is used.</source>
   <translation>Projenin {source} sisteminden {target} sistemine datum dönüşümü kullanıldı.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/routes.py" />
   <source>The change of datum needs the grid {grid}, which PROJ lacks. Install it, or give your own datum operation: a PROJ string, or a transformation fitted to common points.</source>
   <translation>Datum dönüşümü için PROJ'da bulunmayan {grid} gridi gerekiyor. Gridi kurun ya da kendi datum dönüşümünüzü verin: bir PROJ dizesi ya da ortak noktalardan hesaplanmış bir dönüşüm.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/saved_transformation.py" />
   <source>The translations of this transformation are arbitrary, so its results can be hundreds of metres off. Densify again with the GNSS coordinates of one station (GNSS_POINTS), or fit a transformation to common points.</source>
   <translation>Bu dönüşümün ötelemeleri keyfîdir; sonuçları yüzlerce metre hatalı olabilir. Bir noktanın GNSS koordinatlarıyla (GNSS_POINTS) yeniden sıklaştırın ya da ortak noktalardan bir dönüşüm hesaplayın.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/saved_transformation.py" />
   <source>The translations of this transformation are approximate: their stated accuracy is {accuracy:.3g} m, and all its results can be off together by that or more. Densify again with accurate GNSS coordinates of one station (GNSS_POINTS), or fit a transformation to common points.</source>
   <translation>Bu dönüşümün ötelemeleri yaklaşıktır: belirtilen doğrulukları {accuracy:.3g} m olup bütün sonuçlar birlikte bu kadar ya da daha fazla kayabilir. Bir noktanın doğru GNSS koordinatlarıyla (GNSS_POINTS) yeniden sıklaştırın ya da ortak noktalardan bir dönüşüm hesaplayın.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/saved_transformation.py" />
   <source>This transformation was determined with orthometric heights in place of ellipsoidal ones. On that side it takes and gives approximate orthometric heights.</source>
   <translation>Bu dönüşüm, elipsoit yükseklikleri yerine ortometrik yüksekliklerle belirlendi. O tarafta yaklaşık ortometrik yükseklikler alır ve verir.</translation>
  </message>
  <message>
   <location filename="../core/datum_shift/saved_transformation.py" />
   <source>Features outside the area of the common points: {count}, by up to {distance:.0f} m. The transformation is extrapolated there, and its error grows with the distance.</source>
   <translation>Ortak noktaların bölgesi dışında kalan detay sayısı: {count}; en uzağı {distance:.0f} m dışarıda. Dönüşüm orada ekstrapolasyondur ve hatası uzaklıkla büyür.</translation>
  </message>
  <message>
   <location filename="../core/deformation/campaign.py" />
   <source>A comparison needs at least two campaigns. Name each row's campaign in the field epoch, or give the second campaign as layers of its own. To take each date as a campaign, write epoch=date in the field names (FIELDS).</source>
   <translation>Karşılaştırma için en az iki kampanya gerekir. Her satırın kampanyasını epoch alanına yazın ya da ikinci kampanyayı ayrı katmanlar olarak verin. Her tarihi bir kampanya saymak için alan adlarına (FIELDS) epoch=date yazın.</translation>
  </message>
  <message>
   <location filename="../core/deformation/comparison.py" />
   <source>The significance level must lie between 0 and the power, the power below 1, and the largest movement above 0.</source>
   <translation>Yanılma olasılığı 0 ile test gücü arasında, test gücü 1'den küçük, en büyük hareket de 0'dan büyük olmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/deformation/comparison.py" />
   <source>The strain needs three points that have a position in both campaigns.</source>
   <translation>Gerinim için iki kampanyada da konumu olan üç nokta gerekir.</translation>
  </message>
  <message>
   <location filename="../core/deformation/comparison.py" />
   <source>Velocities need a date for every campaign: fill in the field date.</source>
   <translation>Hızlar için her kampanyanın tarihi gerekir: date alanını doldurun.</translation>
  </message>
  <message>
   <location filename="../core/deformation/comparison.py" />
   <source>Only one campaign observed {stations}, so they have no displacement.</source>
   <translation>Şu noktalar yalnız bir kampanyada ölçüldüğünden yer değiştirmeleri yoktur: {stations}.</translation>
  </message>
  <message>
   <location filename="../core/deformation/comparison.py" />
   <source>The last campaign did not observe {stations}.</source>
   <translation>Son kampanyada ölçülmeyen noktalar: {stations}.</translation>
  </message>
  <message>
   <location filename="../core/deformation/comparison.py" />
   <source>The campaigns {first} and {second} are not in the same frame and datum, as when one has only levelling. Compare the tables that both have.</source>
   <translation>{first} ve {second} kampanyaları aynı çerçevede ve datumda değil; örneğin birinde yalnız nivelman var. İkisinde de bulunan tabloları karşılaştırın.</translation>
  </message>
  <message>
   <location filename="../core/deformation/interval.py" />
   <source>The campaigns {first} and {second} have no point in common. Give a mark the same id in every campaign.</source>
   <translation>{first} ve {second} kampanyalarının ortak noktası yok. Bir tesise her kampanyada aynı adı verin.</translation>
  </message>
  <message>
   <location filename="../core/deformation/interval.py" />
   <source>In the campaign {second}, {stations} lie farther from their places in {first} than the largest movement (LARGEST_MOVEMENT), and too few reference points are left without them. Check their ids, or raise that limit.</source>
   <translation>{second} kampanyasında {stations} noktaları, {first} kampanyasındaki yerlerinden en büyük hareketten (LARGEST_MOVEMENT) daha uzakta ve onlarsız çok az referans noktası kalıyor. Adlarını denetleyin ya da bu sınırı yükseltin.</translation>
  </message>
  <message>
   <location filename="../core/deformation/interval.py" />
   <source>The reference points that both {first} and {second} observed ({stations}) do not tie the two campaigns together. Give more points the role 'datum', in every part of the network, or give it to none, so that a stable group is searched for.</source>
   <translation>{first} ve {second} kampanyalarının ikisinde de ölçülen referans noktaları ({stations}) kampanyaları birbirine bağlamıyor. Ağın her parçasında daha çok noktaya 'datum' rolünü verin ya da durağan bir grup aranması için hiçbirine vermeyin.</translation>
  </message>
  <message>
   <location filename="../core/deformation/joint.py" />
   <source>The reference points do not tie the campaigns together firmly enough. Add reference points that are spread over the network.</source>
   <translation>Referans noktaları kampanyaları yeterince sağlam bağlamıyor. Ağa yayılmış referans noktaları ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/deformation/procedure.py" />
   <source>The observations have no shape without the reference points, so these were held at their coordinates and could not be tested. If one moved, the displacements are wrong. Measure between the reference points.</source>
   <translation>Ölçüler referans noktaları olmadan bir şekil vermediğinden bu noktalar koordinatlarında sabit tutuldu ve test edilemedi. Biri hareket ettiyse yer değiştirmeler yanlıştır. Referans noktaları arasında da ölçü yapın.</translation>
  </message>
  <message>
   <location filename="../core/deformation/procedure.py" />
   <source>{ids} are not reference points, so they cannot be released. Correct the list of ids.</source>
   <translation>Şunlar referans noktası olmadığından serbest bırakılamaz: {ids}. Listeyi düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/deformation/procedure.py" />
   <source>{count} campaigns have a measurement with the id {id}, which is to be left out. Write its campaign first, as in {example}.</source>
   <translation>Dışarıda bırakılacak {id} numaralı ölçü {count} kampanyada var. Önce kampanyasını yazın: {example} gibi.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>Campaign {name}: {text}</source>
   <translation>{name} kampanyası: {text}</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>The displacements from {first} to {last} cannot be relied on</source>
   <translation>{first} ile {last} arasındaki yer değiştirmelere güvenilemez</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>No movement was found from {first} to {last} (α = {alpha:g}), but some points lie too far off to be compared</source>
   <translation>{first} ile {last} arasında hareket bulunmadı (α = {alpha:g}), ancak bazı noktalar karşılaştırılamayacak kadar uzakta</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>No movement was found from {first} to {last} (α = {alpha:g})</source>
   <translation>{first} ile {last} arasında hareket bulunmadı (α = {alpha:g})</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>{count} of {total} points moved from {first} to {last} (α = {alpha:g})</source>
   <translation>{first} ile {last} arasında {total} noktadan {count} tanesi hareket etti (α = {alpha:g})</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>Moved: {points}.</source>
   <translation>Hareket edenler: {points}.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>Each point is tested at α = {alpha:g}, so among {count} points about {expected:.0f} can be called moved by chance.</source>
   <translation>Her nokta α = {alpha:g} ile test edildiğinden {count} noktadan yaklaşık {expected:.0f} tanesi rastlantıyla hareketli çıkabilir.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>For fewer false alarms, lower the significance level (ALPHA).</source>
   <translation>Daha az yanlış alarm için yanılma olasılığını (ALPHA) küçültün.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>Found moved only in an earlier campaign: {points}.</source>
   <translation>Yalnızca önceki bir kampanyada hareketli bulunanlar: {points}.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>A movement of {least:.1f} to {most:.1f} mm, depending on the point, would have been found {percent:g} % of the time. A smaller one may have gone unnoticed.</source>
   <translation>Noktasına göre {least:.1f} ile {most:.1f} mm arasındaki bir hareket %{percent:g} olasılıkla bulunurdu. Daha küçüğü gözden kaçmış olabilir.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>No point could be tested: all are needed for the datum.</source>
   <translation>Hiçbir nokta test edilemedi: hepsi datum için gerekli.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>Add reference points on ground that is known to be stable.</source>
   <translation>Sağlam olduğu bilinen zemine referans noktaları ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>No reference was declared, so the largest group that kept its shape was taken as stable: {points}. This is less certain: if most points moved together, the others appear to have moved instead.</source>
   <translation>Referans belirtilmediğinden şeklini koruyan en büyük grup durağan sayıldı: {points}. Bu daha az kesindir: noktaların çoğu birlikte hareket ettiyse onların yerine diğerleri hareket etmiş görünür.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>Give the points on stable ground the role 'datum'.</source>
   <translation>Sağlam zemindeki noktalara 'datum' rolünü verin.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>The reference ({points}) is too small to be tested. If it moved, the other points appear to have moved instead.</source>
   <translation>Referans ({points}) test edilemeyecek kadar küçük. Hareket ettiyse onun yerine diğer noktalar hareket etmiş görünür.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>The stable reference is {points}.</source>
   <translation>Durağan referans: {points}.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>Released from the reference, for not agreeing with the rest of it: {points}.</source>
   <translation>Geri kalanıyla uyuşmadığı için referanstan çıkarılanlar: {points}.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>That {other} moved, and not {released}, would explain the measurements about as well.</source>
   <translation>{released} yerine {other} noktasının hareket etmiş olması da ölçüleri hemen hemen aynı ölçüde açıklar.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>These ids lie too far from their first places to be the same marks, and were left out: {points}.</source>
   <translation>Şu noktalar aynı tesis olamayacak kadar ilk yerlerinden uzakta olduğundan dışarıda bırakıldı: {points}.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>If a mark really moved that far, raise the largest movement (LARGEST_MOVEMENT).</source>
   <translation>Bir tesis gerçekten bu kadar hareket ettiyse en büyük hareketi (LARGEST_MOVEMENT) yükseltin.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>No group of points kept its shape from {first} to {second}, so there is nothing stable to measure against.</source>
   <translation>{first} ile {second} arasında hiçbir nokta grubu şeklini korumadı; dayanılacak durağan bir şey yok.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>All reference points would agree if the distances of {second} were {ppm:+.1f} ppm off against those of {first}. The movements may be only that.</source>
   <translation>{second} kampanyasının kenarları {first} kampanyasına göre {ppm:+.1f} ppm hatalıysa bütün referans noktaları uyuşur. Hareketler yalnızca bundan kaynaklanıyor olabilir.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>Check the atmospheric corrections and the scale factor of the distances.</source>
   <translation>Kenarların atmosferik düzeltmelerini ve ölçek çarpanını denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>Only one of {first} and {second} has its heights from GNSS, so an error in the geoid's slope looks like movement.</source>
   <translation>{first} ve {second} kampanyalarından yalnız birinin yükseklikleri GNSS'ten geliyor; bu yüzden jeoit eğimindeki bir hata hareket gibi görünür.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>Give a geoid, or compare campaigns that were measured in the same way.</source>
   <translation>Bir jeoit verin ya da aynı yöntemle ölçülmüş kampanyaları karşılaştırın.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>The precision of {first} and {second} differs (σ₀ {one:.2f} and {other:.2f}), so each was weighted by its own.</source>
   <translation>{first} ve {second} kampanyalarının duyarlığı farklı (σ₀ {one:.2f} ve {other:.2f}); her biri kendi duyarlığıyla ağırlıklandırıldı.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>Adjust that campaign alone ('Adjust a network'), and follow its report.</source>
   <translation>O kampanyayı tek başına dengeleyin ('Ağ dengele') ve raporundaki adımları izleyin.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>It still has outliers, which can look like movement.</source>
   <translation>Hâlâ uyuşumsuz ölçüleri var; bunlar hareket gibi görünebilir.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>The measurements are worse than their sigmas say (σ₀ = {sigma:.2f}).</source>
   <translation>Ölçüler standart sapmalarının söylediğinden daha kötü (σ₀ = {sigma:.2f}).</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>Measurements removed as outliers: {count}.</source>
   <translation>Uyuşumsuz olduğu için çıkarılan ölçü sayısı: {count}.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>It has few measurements: {count}. Is its name a slip?</source>
   <translation>Ölçü sayısı çok az: {count}. Adı yanlış yazılmış olabilir mi?</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>Nothing checks the measurements of {points}, so a blunder would look the same as movement.</source>
   <translation>Şu noktaların ölçüleri denetimsiz olduğundan bir kaba hata hareketten ayırt edilemez: {points}.</translation>
  </message>
  <message>
   <location filename="../core/deformation/verdict.py" />
   <source>Measure those points from a second station.</source>
   <translation>Bu noktaları ikinci bir istasyondan da ölçün.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>Sigma east (m)</source>
   <translation>σ sağa (m)</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>Sigma north (m)</source>
   <translation>σ yukarı (m)</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>Sigma of the height (m)</source>
   <translation>σ yükseklik (m)</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>Sigma of the orthometric height (m)</source>
   <translation>σ ortometrik yükseklik (m)</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>Helmert position error (m)</source>
   <translation>Helmert konum hatası (m)</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>New point</source>
   <translation>Yeni nokta</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>Datum point</source>
   <translation>Datum noktası</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>Fixed point</source>
   <translation>Sabit nokta</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>Geocentric X (m)</source>
   <translation>Jeosantrik X (m)</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>Geocentric Y (m)</source>
   <translation>Jeosantrik Y (m)</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>Geocentric Z (m)</source>
   <translation>Jeosantrik Z (m)</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>Remark</source>
   <translation>Açıklama</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>The points have no values for the column “{name}”. Leave it out.</source>
   <translation>Noktaların “{name}” sütunu için değeri yok. Bu sütunu çıkarın.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>Role</source>
   <translation>Rol</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>Easting (m)</source>
   <translation>Sağa (m)</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>Northing (m)</source>
   <translation>Yukarı (m)</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>Latitude (°)</source>
   <translation>Enlem (°)</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>Longitude (°)</source>
   <translation>Boylam (°)</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>The column “{name}” would be off by the geoid height, since only levelled heights placed the network. Leave it out, or adjust with a geoid.</source>
   <translation>Ağı yalnızca nivelman yükseklikleri yerleştirdiğinden “{name}” sütunu jeoit yüksekliği kadar hatalı olur. Bu sütunu çıkarın ya da bir jeoitle dengeleyin.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>The column “{name}” means “{wanted}”, but the adjustment gave “{present}”. Write “height” to list that. H is orthometric and h ellipsoidal, and only a geoid turns one into the other.</source>
   <translation>“{name}” sütunu “{wanted}” demektir, ancak dengeleme “{present}” verdi. Onu listelemek için “kot” yazın. H ortometrik, h elipsoit yüksekliğidir; birini ötekine yalnızca bir jeoit çevirir.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/columns.py" />
   <source>The list cannot have a column “{name}”. Use name, Y, X, east, north, H, h, height, role, or a field of {table}: {fields}.</source>
   <translation>Listede “{name}” sütunu olamaz. nokta, Y, X, sağa, yukarı, H, h, kot, rol ya da {table} tablosunun bir alanını kullanın: {fields}.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/drawing.py" />
   <source>Sigma of the height</source>
   <translation>Yüksekliğin standart sapması</translation>
  </message>
  <message>
   <location filename="../core/deliverables/drawing.py" />
   <source>Standard ellipse</source>
   <translation>Hata elipsi</translation>
  </message>
  <message>
   <location filename="../core/deliverables/drawing.py" />
   <source>Not drawn, having no position: {ids}.</source>
   <translation>Konumu olmadığı için çizilmeyenler: {ids}.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/drawing.py" />
   <source>{table} joins none of the points. Choose the layers of one adjustment.</source>
   <translation>{table} noktaların hiçbirini bağlamıyor. Aynı dengelemenin katmanlarını seçin.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/drawing.py" />
   <source>{table}: what leads to {ids} is not drawn, as they are not among the points.</source>
   <translation>{table}: {ids} noktalar arasında olmadığından bunlara giden kenarlar çizilmedi.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/plane.py" />
   <source>The point's geometry lies elsewhere than its fields east and north say, so the layer was edited or reprojected. Adjust again with the CRS of the results that you want, or delete those two fields to deliver the geometry.</source>
   <translation>Noktanın geometrisi east ve north alanlarının gösterdiği yerde değil; katman düzenlenmiş ya da başka bir KRS'ye dönüştürülmüş. İstediğiniz sonuç KRS'siyle yeniden dengeleyin ya da geometriyi teslim etmek için bu iki alanı silin.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/plane.py" />
   <source>Eastings and northings cannot be in {crs}. Choose the projected CRS that they are in.</source>
   <translation>Sağa ve yukarı değerler {crs} sisteminde olamaz. Bulundukları projeksiyonlu KRS'yi seçin.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/points.py" />
   <source>Orthometric height (m)</source>
   <translation>Ortometrik yükseklik (m)</translation>
  </message>
  <message>
   <location filename="../core/deliverables/points.py" />
   <source>Ellipsoidal height (m)</source>
   <translation>Elipsoit yüksekliği (m)</translation>
  </message>
  <message>
   <location filename="../core/deliverables/points.py" />
   <source>Approximate height, without a geoid (m)</source>
   <translation>Yaklaşık yükseklik, jeoitsiz (m)</translation>
  </message>
  <message>
   <location filename="../core/deliverables/points.py" />
   <source>Local height, on no datum (m)</source>
   <translation>Yerel yükseklik, datumsuz (m)</translation>
  </message>
  <message>
   <location filename="../core/deliverables/points.py" />
   <source>Given height, not adjusted (m)</source>
   <translation>Verilen yükseklik, dengelenmedi (m)</translation>
  </message>
  <message>
   <location filename="../core/deliverables/points.py" />
   <source>Several points have this name. Keep one of them.</source>
   <translation>Birden çok nokta bu adı taşıyor. Yalnızca birini bırakın.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/points.py" />
   <source>{table} has no coordinates or heights to deliver. Choose the adjusted points, which have the fields east, north, h_ortho or h_ell.</source>
   <translation>{table} teslim edilecek koordinat veya yükseklik içermiyor. east, north, h_ortho veya h_ell alanları olan dengelenmiş noktaları seçin.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/sheets.py" />
   <source>At 1:{scale} the network does not fit on {paper}. Choose 1:{fitting} or a larger paper, or leave the scale empty.</source>
   <translation>Ağ 1:{scale} ölçeğinde {paper} kâğıdına sığmıyor. 1:{fitting} ölçeğini veya daha büyük bir kâğıt seçin ya da ölçeği boş bırakın.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>None: heights only</source>
   <translation>Yok: yalnızca yükseklikler</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>Local grid</source>
   <translation>Yerel sistem</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>Only the heights were adjusted. The positions are as they were given.</source>
   <translation>Yalnızca yükseklikler dengelendi. Konumlar verildiği gibidir.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>No geoid was given. The orthometric heights rest on the levelled control, and have sigmas of up to {sigma:.0f} mm.</source>
   <translation>Jeoit verilmedi. Ortometrik yükseklikler nivelmanlı dayanak noktalarına dayanır; standart sapmaları en çok {sigma:.0f} mm.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>The CRS has no code. It is: {definition}</source>
   <translation>Bu KRS'nin kodu yok. Tanımı: {definition}</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>This CRS has its own axes, which stand for easting and northing here.</source>
   <translation>Bu KRS'nin kendi eksenleri vardır; burada sağa ve yukarı değerlerin yerini tutarlar.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>The adjustment has reservations, which its report lists.</source>
   <translation>Dengelemeye ilişkin çekinceler raporunda sıralanmıştır.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>Rejected as control, and given new coordinates: {ids}.</source>
   <translation>Dayanak noktası olarak reddedilip yeni koordinat verilenler: {ids}.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>Rejected as height control, and given a new height: {ids}.</source>
   <translation>Yükseklik dayanağı olarak reddedilip yeni yükseklik verilenler: {ids}.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>Control that does not fit the observations: {ids}.</source>
   <translation>Ölçülerle uyuşmayan dayanak noktaları: {ids}.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>The adjustment FAILED its tests. Do not build on these coordinates.</source>
   <translation>Dengeleme testleri GEÇEMEDİ. Bu koordinatları uygulamada kullanmayın.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>failed adjustment</source>
   <translation>başarısız dengeleme</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>The adjustment had no redundancy, so nothing checks these coordinates.</source>
   <translation>Dengelemede fazla ölçü yoktu; bu koordinatları denetleyen bir şey yok.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>unchecked</source>
   <translation>denetimsiz</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>The points do not say whether their adjustment passed.</source>
   <translation>Noktalar, dengelemelerinin testleri geçip geçmediğini belirtmiyor.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>FREE NETWORK: no point was held, so the result is not tied to control.</source>
   <translation>SERBEST AĞ: hiçbir nokta sabit alınmadı; sonuç dayanak noktalarına bağlı değildir.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>free network</source>
   <translation>serbest ağ</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>PARTLY FREE NETWORK: no height was held, so the heights have no datum.</source>
   <translation>KISMEN SERBEST AĞ: hiçbir yükseklik sabit alınmadı; yüksekliklerin datumu yoktur.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>partly free network</source>
   <translation>kısmen serbest ağ</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>PARTLY FREE NETWORK: the held points do not fix its place or orientation.</source>
   <translation>KISMEN SERBEST AĞ: sabit noktalar ağın yerini veya dönüklüğünü belirlemiyor.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>The heights are local: no point had one, so their zero is arbitrary.</source>
   <translation>Yükseklikler yereldir: hiçbir noktanın yüksekliği verilmediği için sıfırları keyfîdir.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>GNSS heights were fitted to orthometric ones without a geoid. They are neither ellipsoidal nor orthometric.</source>
   <translation>GNSS yükseklikleri jeoit olmadan ortometrik yüksekliklere oturtuldu. Ne elipsoit yüksekliği ne de ortometrik yüksekliktirler.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>Less precise than allowed: {ids}.</source>
   <translation>Duyarlılığı izin verilenden düşük olanlar: {ids}.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>Sigma larger than allowed</source>
   <translation>Standart sapma sınırı aşıyor</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>Outside the geoid's area: {ids}.</source>
   <translation>Jeoidin alanı dışında kalanlar: {ids}.</translation>
  </message>
  <message>
   <location filename="../core/deliverables/statement.py" />
   <source>Outside the geoid's area</source>
   <translation>Jeoit bölgesinin dışında</translation>
  </message>
  <message>
   <location filename="../core/densification/geoid_level.py" />
   <source>The levelled heights of the control give h = H + N, which sets the level alone.</source>
   <translation>Dayanak noktalarının nivelman yükseklikleri h = H + N değerini verir; bu yalnızca yükseklik düzeyini belirler.</translation>
  </message>
  <message>
   <location filename="../core/densification/gnss_frame.py" />
   <source>The saved transformation knows no velocities. It misplaces GNSS coordinates of the survey's epoch by up to {size:.0f} mm more, so move those with 'Convert coordinates'.</source>
   <translation>Kaydedilen dönüşüm hızları içermez. Ölçü epoğundaki GNSS koordinatlarında {size:.0f} mm'ye varan ek hata yapar; bunları 'Koordinatları çevir' ile kaydırın.</translation>
  </message>
  <message>
   <location filename="../core/densification/gnss_frame.py" />
   <source>{layer} has no station of the network with all three coordinates. Use the same ids as the baselines, and give ellipsoidal heights.</source>
   <translation>{layer} katmanında, ağın üç koordinatı da verilmiş bir noktası yok. Bazlardaki nokta numaralarını kullanın ve elipsoit yüksekliklerini verin.</translation>
  </message>
  <message>
   <location filename="../core/densification/gnss_frame.py" />
   <source>The GNSS coordinates in {layer} miss the baselines by up to {misfit:.2f} m, so the saved translations are no better than that.</source>
   <translation>{layer} katmanındaki GNSS koordinatları bazlardan {misfit:.2f} m kadar sapıyor; kaydedilen ötelemeler de bundan daha doğru değildir.</translation>
  </message>
  <message>
   <location filename="../core/densification/gnss_frame.py" />
   <source>No station has GNSS coordinates and PROJ knows no shift for this datum, so the translations of the saved transformation are arbitrary. The adjusted coordinates do not depend on them.</source>
   <translation>Hiçbir noktanın GNSS koordinatı yok ve PROJ bu datum için bir dönüşüm bilmiyor; kaydedilen dönüşümün ötelemeleri bu yüzden keyfîdir. Dengelenmiş koordinatlar bunlara bağlı değildir.</translation>
  </message>
  <message>
   <location filename="../core/densification/gnss_frame.py" />
   <source>No station has GNSS coordinates, so the translations of the saved transformation come from “{name}” and can be metres off. The adjusted coordinates do not depend on them.</source>
   <translation>Hiçbir noktanın GNSS koordinatı olmadığından kaydedilen dönüşümün ötelemeleri “{name}” dönüşümünden alındı ve metrelerce hatalı olabilir. Dengelenmiş koordinatlar bunlara bağlı değildir.</translation>
  </message>
  <message>
   <location filename="../core/densification/mixed.py" />
   <source>A densification needs GNSS baselines, and control with a CRS (POINTS_CRS).</source>
   <translation>Sıklaştırma için GNSS bazları ve KRS'si olan dayanak noktaları gerekir (POINTS_CRS).</translation>
  </message>
  <message>
   <location filename="../core/densification/procedure.py" />
   <source>No control point is in the network. Give the national points the role 'fixed', or list their ids as fixed points.</source>
   <translation>Ağda dayanak noktası yok. Ülke ağı noktalarına 'fixed' rolünü verin ya da numaralarını 'Sabit nokta numaraları' parametresine yazın.</translation>
  </message>
  <message>
   <location filename="../core/densification/procedure.py" />
   <source>The datum points {stations} are tested and held like the fixed points.</source>
   <translation>{stations} datum noktaları, sabit noktalar gibi test edilir ve sabit alınır.</translation>
  </message>
  <message>
   <location filename="../core/densification/procedure.py" />
   <source>Points whose sigmas are larger than allowed: {count} ({stations}).</source>
   <translation>Standart sapması izin verilenden büyük noktalar: {count} ({stations}).</translation>
  </message>
  <message>
   <location filename="../core/design/candidates.py" />
   <source>Candidates within a distance need points with positions. Give the points, or a layer of candidates.</source>
   <translation>Belirli bir uzaklık içindeki adaylar için konumu olan noktalar gerekir. Noktaları ya da bir aday katmanı verin.</translation>
  </message>
  <message>
   <location filename="../core/design/candidates.py" />
   <source>{layer} has no rows with the ids {ids}, which are to stay. Use the ids that the output shows.</source>
   <translation>{layer} katmanında, korunması istenen {ids} numaralı satırlar yok. Çıktıda görünen numaraları kullanın.</translation>
  </message>
  <message>
   <location filename="../core/design/criterion.py" />
   <source>The figures of the criterion matrix must be greater than zero.</source>
   <translation>Ölçüt matrisinin parametreleri sıfırdan büyük olmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/design/criterion.py" />
   <source>A criterion matrix is dense, and limited to {limit} coordinates; this network has {count}. Choose no criterion matrix, or analyse a part of the network.</source>
   <translation>Ölçüt matrisi dolu bir matristir ve {limit} koordinatla sınırlıdır; bu ağda {count} koordinat var. Ölçüt matrisi kullanmayın ya da ağın bir bölümünü analiz edin.</translation>
  </message>
  <message>
   <location filename="../core/design/criterion.py" />
   <source>A criterion matrix depends on the distances between the points, and {stations} have no position. Give their approximate positions.</source>
   <translation>Ölçüt matrisi noktalar arasındaki uzaklıklara bağlıdır, ancak şu noktaların konumu yok: {stations}. Yaklaşık konumlarını verin.</translation>
  </message>
  <message>
   <location filename="../core/design/criterion.py" />
   <source>{stations} are at the same place, where a criterion matrix allows no error at all between them. Leave one of each pair out, or choose no criterion matrix.</source>
   <translation>{stations} aynı yerde; ölçüt matrisi bu durumda aralarında hiç hataya izin vermez. Her çiftten birini çıkarın ya da ölçüt matrisi kullanmayın.</translation>
  </message>
  <message>
   <location filename="../core/design/criterion.py" />
   <source>With this d and c, Alberda's matrix is not positive definite. Raise d to {least:.0f} mm, or lower c.</source>
   <translation>Bu d ve c ile Alberda matrisi pozitif tanımlı değil. d değerini {least:.0f} mm yapın ya da c değerini küçültün.</translation>
  </message>
  <message>
   <location filename="../core/design/criterion.py" />
   <source>The Taylor-Karman matrix is singular for points this close together. Shorten its characteristic distance.</source>
   <translation>Birbirine bu kadar yakın noktalar için Taylor-Karman matrisi tekildir. Karakteristik uzaklığı kısaltın.</translation>
  </message>
  <message>
   <location filename="../core/design/drawn.py" />
   <source>{table}: the ends of {count} drawn lines were matched to points, at most {distance:.2f} m away.</source>
   <translation>{table}: çizilen {count} çizginin uçları, en çok {distance:.2f} m uzaktaki noktalarla eşleştirildi.</translation>
  </message>
  <message>
   <location filename="../core/design/drawn.py" />
   <source>{table}: each of the {count} lines without a type stands for: {types}.</source>
   <translation>{table}: türü verilmeyen {count} çizginin her biri şu ölçüleri temsil ediyor: {types}.</translation>
  </message>
  <message>
   <location filename="../core/design/drawn.py" />
   <source>{table} has drawn lines without from and to, and there are no points with positions to match them to. Give the points, or fill in from and to.</source>
   <translation>{table} tablosunda from ve to alanları boş çizgiler var, ancak bunları eşleştirecek konumlu nokta yok. Noktaları verin ya da from ve to alanlarını doldurun.</translation>
  </message>
  <message>
   <location filename="../core/design/drawn.py" />
   <source>{table}, row {row}: the line ends {distance:.1f} m from the nearest point, {point}. Snap it to a point, fill in from and to, check the layer's CRS, or raise the snapping distance (SNAP) where the dialog has one.</source>
   <translation>{table}, satır {row}: hat, en yakın noktadan ({point}) {distance:.1f} m uzakta bitiyor. Hattı bir noktaya yakalatın, from ve to alanlarını doldurun, katmanın KRS'sini denetleyin ya da pencerede varsa yakalama uzaklığını (SNAP) artırın.</translation>
  </message>
  <message>
   <location filename="../core/design/drawn.py" />
   <source>{table}, row {row}: an end of the line could be at {first} or at {second}. Snap it to one of them, or fill in from and to.</source>
   <translation>{table}, satır {row}: çizginin bir ucu {first} noktasında da {second} noktasında da olabilir. Ucu bunlardan birine yakalatın ya da from ve to alanlarını doldurun.</translation>
  </message>
  <message>
   <location filename="../core/design/drawn.py" />
   <source>{table} cannot be brought into the CRS of the points. Set the layer's CRS.</source>
   <translation>{table}, noktaların KRS'sine dönüştürülemiyor. Katmanın KRS'sini ayarlayın.</translation>
  </message>
  <message>
   <location filename="../core/design/drawn.py" />
   <source>{table}, row {row}: it has neither from and to nor a line in the area of the points. Draw it, fill in from and to, or check the layer's CRS.</source>
   <translation>{table}, satır {row}: ne from ve to değerleri ne de noktaların bulunduğu bölgede bir çizgisi var. Çizgiyi çizin, from ve to alanlarını doldurun ya da katmanın KRS'sini kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/design/mixed_plan.py" />
   <source>A plan needs the approximate position of every station, and {stations} have none.</source>
   <translation>Plan için her noktanın yaklaşık konumu gerekir; şu noktaların konumu yok: {stations}.</translation>
  </message>
  <message>
   <location filename="../core/design/mixed_plan.py" />
   <source>{layer}: {count} rows have no measured value, so the whole network is analysed as a plan, without realised figures.</source>
   <translation>{layer}: {count} satırda ölçü değeri olmadığından ağın tümü, gerçekleşen değerler olmadan, plan olarak analiz ediliyor.</translation>
  </message>
  <message>
   <location filename="../core/design/optimisation.py" />
   <source>There is neither a plan nor any candidate. Give planned lines, a layer of candidates, or a distance that reaches from one point to the next.</source>
   <translation>Ne ölçü planı ne de aday var. Planlanan ölçüleri, bir aday katmanını ya da bir noktadan diğerine yetişen bir uzaklık verin.</translation>
  </message>
  <message>
   <location filename="../core/design/optimisation.py" />
   <source>The plan's measured values fit worse than its sigmas say (σ₀ = {sigma:.2f}), and it was optimised for those sigmas. Find the cause, or give realistic ones.</source>
   <translation>Plandaki ölçü değerlerinin uyuşumu, standart sapmaların gösterdiğinden kötü (σ₀ = {sigma:.2f}); plan ise bu standart sapmalara göre optimize edildi. Nedenini bulun ya da gerçekçi değerler verin.</translation>
  </message>
  <message>
   <location filename="../core/design/places.py" />
   <source>The CRS of the points does not keep lengths in metres, so the plan is worked in {crs}.</source>
   <translation>Noktaların KRS'si uzunlukları metre olarak korumadığından plan {crs} sisteminde hesaplanıyor.</translation>
  </message>
  <message>
   <location filename="../core/design/places.py" />
   <source>Points without a height: {count}. They were planned at {height:.0f} m, and the control among them counts as control in height too.</source>
   <translation>Yüksekliği olmayan nokta sayısı: {count}. Bunlar {height:.0f} m yükseklikte planlandı; aralarındaki dayanak noktaları yükseklikte de dayanak sayılıyor.</translation>
  </message>
  <message>
   <location filename="../core/design/places.py" />
   <source>The stations were placed by the measured values.</source>
   <translation>Noktaların konumları ölçü değerlerinden hesaplandı.</translation>
  </message>
  <message>
   <location filename="../core/design/plan.py" />
   <source>Lines without a sigma or a length were given the straight distance between their points. Fill in length_km where the route is longer.</source>
   <translation>Standart sapması ya da uzunluğu olmayan hatlar için noktaları arasındaki kuş uçuşu uzaklık alındı. Güzergâhın daha uzun olduğu hatlarda length_km alanını doldurun.</translation>
  </message>
  <message>
   <location filename="../core/design/problem.py" />
   <source>The plan and its candidates have {count} observations, and the limit is {limit}. Shorten the candidates' distance, or optimise a part of the network.</source>
   <translation>Planda ve adaylarda toplam {count} ölçü var; sınır {limit}. Aday uzaklığını kısaltın ya da ağın bir bölümünü optimize edin.</translation>
  </message>
  <message>
   <location filename="../core/design/problem.py" />
   <source>Optimising needs the dense covariance matrix, and is limited to {limit} unknowns; this network has at least {count}. Optimise a part of it.</source>
   <translation>Optimizasyon dolu kovaryans matrisini gerektirir ve {limit} bilinmeyenle sınırlıdır; bu ağda en az {count} bilinmeyen var. Ağın bir bölümünü optimize edin.</translation>
  </message>
  <message>
   <location filename="../core/design/problem.py" />
   <source>Baselines are optimised one by one, so they cannot be correlated with each other. Leave out the covariances between baselines.</source>
   <translation>Bazlar tek tek optimize edildiğinden birbiriyle korelasyonlu olamaz. Bazlar arası kovaryansları vermeyin.</translation>
  </message>
  <message>
   <location filename="../core/design/siting.py" />
   <source>The candidate points {ids} are not among the points. Add them there, with their positions.</source>
   <translation>Şu aday noktalar, noktalar arasında yok: {ids}. Bunları konumlarıyla birlikte noktalara ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/design/siting.py" />
   <source>There are {count} candidate points, and the limit is {limit}. Offer those near the weak places.</source>
   <translation>{count} aday nokta var; sınır {limit}. Yalnızca zayıf yerlere yakın olanları verin.</translation>
  </message>
  <message>
   <location filename="../core/design/spectrum.py" />
   <source>Every observed point is fixed, so there is no precision to judge. Make some of them new points, or choose a free datum.</source>
   <translation>Ölçülen bütün noktalar sabit olduğundan değerlendirilecek bir duyarlık yok. Bazılarını yeni nokta yapın ya da serbest datum seçin.</translation>
  </message>
  <message>
   <location filename="../core/design/targets.py" />
   <source>There is nothing to optimise for. Give at least one target.</source>
   <translation>Optimizasyonun hedefi yok. En az bir hedef verin.</translation>
  </message>
  <message>
   <location filename="../core/design/targets.py" />
   <source>A target must be greater than zero, and a redundancy less than 1.</source>
   <translation>Hedefler sıfırdan büyük, fazla ölçü payı ise 1'den küçük olmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/design/targets.py" />
   <source>The largest eigenvalue over the smallest cannot be less than 1.</source>
   <translation>En büyük özdeğerin en küçüğe oranı 1'den küçük olamaz.</translation>
  </message>
  <message>
   <location filename="../core/design/targets.py" />
   <source>A levelling network has no ellipses or position errors. Give the largest sigma of a height as the target instead.</source>
   <translation>Nivelman ağında elips ya da konum hatası olmaz. Hedef olarak en büyük yükseklik standart sapmasını verin.</translation>
  </message>
  <message>
   <location filename="../core/design/targets.py" />
   <source>The network has no heights, so their sigma cannot be a target. Leave it empty.</source>
   <translation>Ağda yükseklik olmadığından yükseklik standart sapması hedef olamaz. Boş bırakın.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>Trace</source>
   <translation>İz</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>Radius of the sphere with the hyperellipsoid's volume</source>
   <translation>Hiperelipsoitle aynı hacimdeki kürenin yarıçapı</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>Largest eigenvalue</source>
   <translation>En büyük özdeğer</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>Scaled by the σ₀ of the measured values, μ = {mu:.2f}.</source>
   <translation>Ölçü değerlerinden bulunan σ₀ ile ölçeklenince μ = {mu:.2f}.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>Add lines across the weak ones, so that they close short loops.</source>
   <translation>Zayıf ölçüler kısa luplarda kapanacak biçimde çapraz ölçüler ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>Add lines along the arrows of the first component, or measure better.</source>
   <translation>Birinci bileşenin okları doğrultusunda ölçü ekleyin ya da daha duyarlı ölçün.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>'Optimise a network' looks for the lines that meet your targets.</source>
   <translation>'Ağı optimize et' aracı, hedeflerinizi sağlayan hatları arar.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>The network does not meet the criterion matrix</source>
   <translation>Ağ, ölçüt matrisini sağlamıyor</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>A blunder could go unnoticed in this network</source>
   <translation>Bu ağda bir kaba hata fark edilmeyebilir</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>Some observations are weakly checked</source>
   <translation>Bazı ölçüler zayıf denetleniyor</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>The network is reliable, with reservations</source>
   <translation>Ağ güvenilir, ancak çekinceler var</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>Every observation is well enough checked</source>
   <translation>Bütün ölçüler yeterince denetleniyor</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>The plan has {count} observations: {kept} kept and {added} added, out of {offered} candidates. Dropped: {dropped}.</source>
   <translation>Planda {count} ölçü var: {kept} ölçü korundu, {offered} aday arasından {added} ölçü eklendi. Atılan: {dropped}.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>Candidate points that it takes: {points}.</source>
   <translation>Plana alınan aday noktalar: {points}.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>It takes none of the candidate points.</source>
   <translation>Aday noktaların hiçbiri plana alınmadı.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>The given plan has no solution. {reason}</source>
   <translation>Verilen planın çözümü yok. {reason}</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>No target of precision was given, so lines were dropped without regard to it.</source>
   <translation>Duyarlık hedefi verilmediğinden ölçüler, duyarlık gözetilmeden atıldı.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>Where it falls short, the plan is within a tenth of what all candidates give.</source>
   <translation>Plan, hedefe ulaşamadığı yerlerde, bütün adaylarla elde edilecek değerden en çok onda bir oranında geride.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>Offer more candidates, or more precise ones, at the places named above.</source>
   <translation>Yukarıda belirtilen yerlerde daha çok ya da daha duyarlı aday ölçü verin.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>Or add control or points there, or ease the target.</source>
   <translation>Ya da oralara dayanak noktası veya yeni nokta ekleyin ya da hedefi gevşetin.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>The targets cannot be met</source>
   <translation>Hedefler sağlanamıyor</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>No plan was found that meets the targets</source>
   <translation>Hedefleri sağlayan bir plan bulunamadı</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>Ease the ratio, or offer lines that are alike in their precision.</source>
   <translation>Oran hedefini gevşetin ya da duyarlıkları birbirine yakın hatlar verin.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>Check that the added lines can be observed in the field.</source>
   <translation>Eklenen ölçülerin arazide yapılabileceğini kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>The optimised plan meets the targets, with reservations</source>
   <translation>Optimize edilen plan hedefleri sağlıyor, ancak çekinceler var</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>The optimised plan meets the targets</source>
   <translation>Optimize edilen plan hedefleri sağlıyor</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>The redundancy stays below {limit:g} in {lines}. The least is {reached:.2f}.</source>
   <translation>Fazla ölçü payı şu ölçülerde {limit:g} değerinin altında kalıyor: {lines}. En küçüğü {reached:.2f}.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>δ̄ stays above {limit:g} in {lines}.</source>
   <translation>δ̄ şu ölçülerde {limit:g} değerinin üstünde kalıyor: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>The MDB stays above {limit:g} σ in {lines}.</source>
   <translation>Belirlenebilir en küçük hata şu ölçülerde {limit:g} σ değerinin üstünde kalıyor: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>{figure}: {reached:.1f}{unit}, above {limit:g}{unit}. The network is weakest at {station}.</source>
   <translation>{figure}: {reached:.1f}{unit}; hedef {limit:g}{unit}. Ağın en zayıf noktası: {station}.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>The major semi-axis</source>
   <translation>Büyük yarı eksen</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>The position error</source>
   <translation>Konum hatası</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>The sigma of the height</source>
   <translation>Yüksekliğin standart sapması</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>{figure}: above {limit:g} mm at {stations}. The largest is {reached:.1f} mm.</source>
   <translation>{figure} şu noktalarda {limit:g} mm sınırını aşıyor: {stations}. En büyüğü {reached:.1f} mm.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>The criterion matrix is met: μ = {mu:.2f} ≤ 1.</source>
   <translation>Ölçüt matrisi sağlanıyor: μ = {mu:.2f} ≤ 1.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>The criterion matrix is not met: μ = {mu:.2f} &gt; 1. The weakest function of the coordinates has {ratio:.2f} times the sigma that is asked.</source>
   <translation>Ölçüt matrisi sağlanmıyor: μ = {mu:.2f} &gt; 1. Koordinatların en zayıf fonksiyonunun standart sapması, istenenin {ratio:.2f} katı.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>Observations that nothing checks: {count} ({lines}). A blunder of any size in them goes straight into the coordinates.</source>
   <translation>Denetlenmeyen ölçü sayısı: {count} ({lines}). Bunlardaki bir kaba hata, büyüklüğü ne olursa olsun, doğrudan koordinatlara geçer.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>Weakly checked observations: {count} ({lines}).</source>
   <translation>Zayıf denetlenen ölçü sayısı: {count} ({lines}).</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>Of the checked observations, {line} can do most harm: a blunder at the limit of detection moves {station} by {shift:.1f} mm.</source>
   <translation>Denetlenen ölçüler içinde en çok zararı {line} verebilir: belirlenebilme sınırındaki bir kaba hata, {station} noktasını {shift:.1f} mm kaydırır.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>The network has a poor shape: one way of bending makes up {share:.0f} % of its uncertainty, and moves {station} most.</source>
   <translation>Ağın şekli zayıf: tek bir esneme biçimi belirsizliğin % {share:.0f} kadarını oluşturuyor ve en çok {station} noktasını oynatıyor.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>Where the network bends most easily, it moves {station} most.</source>
   <translation>Ağın en kolay esnemesi en çok {station} noktasını oynatıyor.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>The measured values bear out the sigmas: σ₀ = {sigma:.3f}.</source>
   <translation>Ölçü değerleri standart sapmaları doğruluyor: σ₀ = {sigma:.3f}.</translation>
  </message>
  <message>
   <location filename="../core/design/verdict.py" />
   <source>The measured values do not bear out the sigmas: σ₀ = {sigma:.3f} fails the global test. The predicted figures, detectable biases and shifts rest on the given sigmas.</source>
   <translation>Ölçü değerleri standart sapmaları doğrulamıyor: σ₀ = {sigma:.3f} model testini geçmedi. Beklenen değerler, belirlenebilir hatalar ve kayıklıklar verilen standart sapmalara dayanır.</translation>
  </message>
  <message>
   <location filename="../core/engine/datum.py" />
   <source>The datum points do not settle the datum defect of {defect} of the part with {stations}. Mark more points with coordinates as datum points, or choose the total trace minimum.</source>
   <translation>Datum noktaları, {stations} noktalarını içeren bölümün datum bozukluğunu ({defect}) gidermiyor. Koordinatı olan daha çok noktayı datum noktası yapın ya da tüm iz minimumu seçin.</translation>
  </message>
  <message>
   <location filename="../core/engine/singularity.py" />
   <source>The observations do not determine {stations}: there are too few, or they cross at no angle. Add observations to these stations, or leave their rows out.</source>
   <translation>Ölçüler şu noktaları belirlemiyor: {stations}. Ölçü sayısı yetersiz ya da kesişme açısı sıfıra yakın. Bu noktalara ölçü ekleyin ya da satırlarını dışarıda bırakın.</translation>
  </message>
  <message>
   <location filename="../core/engine/singularity.py" />
   <source>The equations cannot be solved. Check the approximate coordinates.</source>
   <translation>Denklemler çözülemiyor. Yaklaşık koordinatları kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/engine/solution.py" />
   <source>{layer}: every row is left out, so there is nothing to adjust.</source>
   <translation>{layer}: bütün satırlar dışarıda bırakıldığından dengelenecek ölçü yok.</translation>
  </message>
  <message>
   <location filename="../core/engine/solution.py" />
   <source>The sigmas are too far apart to be solved in double precision. Raise the smallest ones, or hold those points fixed instead.</source>
   <translation>Standart sapmalar, çift duyarlıkla çözülemeyecek kadar birbirinden farklı. En küçüklerini büyütün ya da o noktaları sabit alın.</translation>
  </message>
  <message>
   <location filename="../core/engine/solution.py" />
   <source>{layer}, row {row}: {stations} are at the same place, so there is no line between them. Correct their coordinates, or give them one id.</source>
   <translation>{layer}, satır {row}: {stations} aynı yerde olduğundan aralarında kenar oluşmuyor. Koordinatlarını düzeltin ya da ikisine aynı numarayı verin.</translation>
  </message>
  <message>
   <location filename="../core/engine/solution.py" />
   <source>The adjustment does not converge: after {iterations} iterations {stations} still move, by up to {step:.3g} m. Look for a gross blunder, a wrong station name or wrong approximate coordinates there.</source>
   <translation>Dengeleme yakınsamıyor: {iterations} iterasyondan sonra {stations} hâlâ {step:.3g} m kadar yer değiştiriyor. Bu noktalarda büyük bir kaba hata, yanlış nokta adı ya da yanlış yaklaşık koordinat arayın.</translation>
  </message>
  <message>
   <location filename="../core/engine/weights.py" />
   <source>{layer}: {count} rows are all correlated with each other, and the limit is {limit}. Use only the correlations within sessions.</source>
   <translation>{layer}: {count} satırın hepsi birbiriyle korelasyonlu; sınır {limit}. Yalnızca oturum içi korelasyonları kullanın.</translation>
  </message>
  <message>
   <location filename="../core/engine/weights.py" />
   <source>{layer}, rows {rows}: their joint covariance is not positive definite. Check their sigmas and cross covariances, and give only the independent baselines of a session.</source>
   <translation>{layer}, satır {rows}: ortak kovaryans matrisi pozitif tanımlı değil. Standart sapmaları ve çapraz kovaryansları kontrol edin; bir oturumun yalnızca bağımsız bazlarını verin.</translation>
  </message>
  <message>
   <location filename="../core/epochs/carrying.py" />
   <source>Epochs are not applied to levelling alone. Leave the epochs and the velocities empty, and give the benchmarks' heights at the date of the survey.</source>
   <translation>Epoklar tek başına nivelmana uygulanmaz. Epokları ve hızları boş bırakın ve röper yüksekliklerini ölçü tarihindeki değerleriyle verin.</translation>
  </message>
  <message>
   <location filename="../core/epochs/carrying.py" />
   <source>Epochs need points with coordinates in a CRS. Give those, or leave the epochs and the velocities empty.</source>
   <translation>Epoklar için bir KRS'de koordinatları olan noktalar gerekir. Bunları verin ya da epokları ve hızları boş bırakın.</translation>
  </message>
  <message>
   <location filename="../core/epochs/carrying.py" />
   <source>Give the epoch of the points' coordinates as the reference epoch (REFERENCE_EPOCH). For TUREF it is 2005.0.</source>
   <translation>Nokta koordinatlarının epoğunu referans epoğu (REFERENCE_EPOCH) olarak verin. TUREF için 2005.0'dır.</translation>
  </message>
  <message>
   <location filename="../core/epochs/carrying.py" />
   <source>TUREF coordinates are those of 2005.0, but the reference epoch is {epoch:.2f}. That is right only if the control was moved to that epoch.</source>
   <translation>TUREF koordinatları 2005.0 epoğundadır, ancak referans epoğu {epoch:.2f} verilmiş. Bu yalnız dayanak noktaları o epoğa kaydırılmışsa doğrudur.</translation>
  </message>
  <message>
   <location filename="../core/epochs/carrying.py" />
   <source>Every measurement has a date, so SURVEY_EPOCH is not used.</source>
   <translation>Her ölçünün tarihi olduğu için SURVEY_EPOCH kullanılmadı.</translation>
  </message>
  <message>
   <location filename="../core/epochs/carrying.py" />
   <source>{layer}, row {row}: the measurement has no date. Fill in the field date, or give the epoch of the survey (SURVEY_EPOCH).</source>
   <translation>{layer}, satır {row}: ölçünün tarihi yok. date alanını doldurun ya da ölçü epoğunu (SURVEY_EPOCH) verin.</translation>
  </message>
  <message>
   <location filename="../core/epochs/carrying.py" />
   <source>The measurements are of {survey:.2f}, and the results of the reference epoch, {reference:.2f}.</source>
   <translation>Ölçüler {survey:.2f} epoğunda, sonuçlar ise referans epoğu olan {reference:.2f} epoğundadır.</translation>
  </message>
  <message>
   <location filename="../core/epochs/carrying.py" />
   <source>The measurements are of {first:.2f} to {last:.2f}, and the results of the reference epoch, {reference:.2f}.</source>
   <translation>Ölçüler {first:.2f} ile {last:.2f} arasında yapılmıştır; sonuçlar referans epoğu olan {reference:.2f} epoğundadır.</translation>
  </message>
  <message>
   <location filename="../core/epochs/conversion.py" />
   <source>Give the epoch of the points (SOURCE_EPOCH).</source>
   <translation>Noktaların epoğunu (SOURCE_EPOCH) verin.</translation>
  </message>
  <message>
   <location filename="../core/epochs/conversion.py" />
   <source>With a datum operation of your own, the velocities must be in the frame of the points. Leave their frame (VELOCITY_CRS) empty.</source>
   <translation>Kendi datum dönüşümünüzü verdiğinizde hızlar noktaların çerçevesinde olmalıdır. Hızların çerçevesini (VELOCITY_CRS) boş bırakın.</translation>
  </message>
  <message>
   <location filename="../core/epochs/conversion.py" />
   <source>The points move from the epoch {start:.2f} to {end:.2f}, by up to {shift:.0f} mm. The errors of the velocities add a sigma of up to {sigma:.0f} mm.</source>
   <translation>Noktalar {start:.2f} epoğundan {end:.2f} epoğuna en çok {shift:.0f} mm kayıyor. Hız hataları en çok {sigma:.0f} mm standart sapma ekliyor.</translation>
  </message>
  <message>
   <location filename="../core/epochs/conversion.py" />
   <source>The velocities are taken to be in the frame of the points, {source}. If they are in another, such as that of the output, choose it as their frame (VELOCITY_CRS): the difference can be centimetres.</source>
   <translation>Hızlar noktaların çerçevesinde ({source}) kabul edildi. Başka bir çerçevede, örneğin çıktının çerçevesinde iseler bunu hızların çerçevesi (VELOCITY_CRS) olarak seçin: fark santimetreleri bulabilir.</translation>
  </message>
  <message>
   <location filename="../core/epochs/grid.py" />
   <source>The velocity grid {name} has no value at {stations}, and is not extrapolated. Check both CRSs, or list these points with velocities of their own.</source>
   <translation>{name} hız gridinin şu noktalarda değeri yok ve ekstrapolasyon yapılmaz: {stations}. İki KRS'yi de denetleyin ya da bu noktaları kendi hızlarıyla listeleyin.</translation>
  </message>
  <message>
   <location filename="../core/epochs/grid.py" />
   <source>The velocity grid {name} has values that are too large for metres a year. If they are millimetres, set the unit of its bands (gdal_edit -units mm/yr), or divide them by 1000.</source>
   <translation>{name} hız gridinin değerleri m/yıl için çok büyük. Milimetre iseler bantların birimini belirtin (gdal_edit -units mm/yr) ya da değerleri 1000'e bölün.</translation>
  </message>
  <message>
   <location filename="../core/epochs/grid.py" />
   <source>Velocities from the grid {name}: {count}.</source>
   <translation>{name} gridinden alınan hızlar: {count}.</translation>
  </message>
  <message>
   <location filename="../core/epochs/grid.py" />
   <source>The velocity grid {name} does not state its accuracy, so {sigma:g} mm a year is assumed. Give it as the grid's sigma (VELOCITY_SIGMA).</source>
   <translation>{name} hız gridi doğruluğunu belirtmediği için {sigma:g} mm/yıl varsayıldı. Gridin standart sapması (VELOCITY_SIGMA) olarak verin.</translation>
  </message>
  <message>
   <location filename="../core/epochs/grid.py" />
   <source>No velocity from the grid {name} reaches 0.1 mm a year. Check the unit of its bands.</source>
   <translation>{name} gridinden alınan hiçbir hız 0.1 mm/yıl'a ulaşmıyor. Bantların birimini denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/epochs/interpolation.py" />
   <source>{stations} lie up to {distance:.0f} km outside the stations with velocities in {layer}, which is too far to extrapolate. Check both CRSs, or give velocities that surround these points.</source>
   <translation>{stations} noktaları {layer} içindeki hız istasyonlarının {distance:.0f} km kadar dışında; bu, ekstrapolasyon için çok uzak. İki KRS'yi de denetleyin ya da bu noktaları çevreleyen hızlar verin.</translation>
  </message>
  <message>
   <location filename="../core/epochs/interpolation.py" />
   <source>The velocities of {stations} are extrapolated: they lie up to {distance:.2f} km outside the stations with velocities in {layer}, and take those of the nearest edge. Their sigmas allow for that, but not for a fault in between.</source>
   <translation>{stations} noktalarının hızları ekstrapolasyonla bulundu: {layer} içindeki hız istasyonlarının {distance:.2f} km kadar dışındalar ve en yakın kenarın hızını alıyorlar. Standart sapmaları bunu içerir, ancak aradaki bir fayı içermez.</translation>
  </message>
  <message>
   <location filename="../core/epochs/interpolation.py" />
   <source>{stations} lie up to {distance:.0f} km from the nearest station of {layer}, so their velocities are only a rough guess.</source>
   <translation>{stations} noktaları {layer} içindeki en yakın istasyona {distance:.0f} km kadar uzakta; hızları yalnızca kaba bir tahmindir.</translation>
  </message>
  <message>
   <location filename="../core/epochs/interpolation.py" />
   <source>Velocities interpolated from {layer}: {count}. It has too few stations to estimate the error by leave-one-out, so at least 1 mm a year in 25 km is assumed.</source>
   <translation>{layer} katmanından enterpolasyonla bulunan hızlar: {count}. Hatayı çapraz doğrulamayla kestirmeye yetecek istasyon olmadığı için 25 km'de en az 1 mm/yıl varsayıldı.</translation>
  </message>
  <message>
   <location filename="../core/epochs/interpolation.py" />
   <source>Velocities interpolated in the triangles of {layer}: {count}. The leave-one-out error at {stations} of its stations is {rms:.1f} mm a year horizontally (RMS), and {largest:.1f} at most. The error near each point is in its sigmas.</source>
   <translation>{layer} üçgenlerinde enterpolasyonla bulunan hızlar: {count}. {stations} istasyondaki çapraz doğrulama hatası yatayda {rms:.1f} mm/yıl (KOH), en çok {largest:.1f} mm/yıl. Her noktanın çevresindeki hata, standart sapmalarına katıldı.</translation>
  </message>
  <message>
   <location filename="../core/epochs/interpolation.py" />
   <source>{layer} has more than {limit} velocities. Keep those around the points.</source>
   <translation>{layer} içinde {limit} adetten fazla hız var. Yalnız noktaların çevresindekileri bırakın.</translation>
  </message>
  <message>
   <location filename="../core/epochs/realisations.py" />
   <source>{source} and {target} are one frame.</source>
   <translation>{source} ile {target} aynı çerçevedir.</translation>
  </message>
  <message>
   <location filename="../core/epochs/realisations.py" />
   <source>The frame changes from {source} to {target} at the epoch {epoch:.2f}, by “{name}”.</source>
   <translation>Çerçeve {epoch:.2f} epoğunda “{name}” ile değiştirildi: {source} → {target}.</translation>
  </message>
  <message>
   <location filename="../core/epochs/reference_frames.py" />
   <source>{layer}: the velocities of {stations} seem to be relative to Eurasia, and those of {others} not: they differ by the velocity of that plate. Give all in one frame, that of the coordinates (ITRF96 for TUREF).</source>
   <translation>{layer}: {stations} noktalarının hızları Avrasya'ya göre verilmiş görünüyor, {others} noktalarınınki ise değil: aralarındaki fark bu levhanın hızı kadar. Hepsini tek çerçevede, koordinatların çerçevesinde verin (TUREF için ITRF96).</translation>
  </message>
  <message>
   <location filename="../core/epochs/reference_frames.py" />
   <source>{layer}: the velocities of {stations} differ from those of all their neighbours by more than {limit:.0f} mm a year. Unless a fault or a landslide explains that, check their frame and their unit.</source>
   <translation>{layer}: {stations} noktalarının hızları bütün komşularından {limit:.0f} mm/yıl'dan fazla farklı. Bunu bir fay ya da heyelan açıklamıyorsa çerçevelerini ve birimlerini denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/epochs/reference_frames.py" />
   <source>The velocities in {layer} seem to be relative to a plate, such as Eurasia. TUREF and ITRF coordinates need velocities in their own frame, which are about 27 mm a year more to the north-east. Otherwise coordinates at another epoch are off by that much for each year.</source>
   <translation>{layer} içindeki hızlar Avrasya gibi bir levhaya göre verilmiş görünüyor. TUREF ve ITRF koordinatları kendi çerçevelerindeki hızları gerektirir; bunlar kuzeydoğuya doğru yaklaşık 27 mm/yıl daha büyüktür. Aksi halde başka bir epoktaki koordinatlar her yıl için bu kadar hatalı olur.</translation>
  </message>
  <message>
   <location filename="../core/epochs/reference_frames.py" />
   <source>The velocities of {stations} in {points} differ from those of {layer} by about {gap:.0f} mm a year, so the two are not in one frame. One is probably fixed to a plate, such as Eurasia. Give both in the frame of the coordinates (ITRF96 for TUREF).</source>
   <translation>{points} içindeki {stations} noktalarının hızları {layer} hızlarından yaklaşık {gap:.0f} mm/yıl farklı; ikisi aynı çerçevede değil. Biri büyük olasılıkla Avrasya gibi bir levhaya göre verilmiş. İkisini de koordinatların çerçevesinde verin (TUREF için ITRF96).</translation>
  </message>
  <message>
   <location filename="../core/epochs/result.py" />
   <source>The control misfits in spite of its velocities. Check the velocities, the dates and the reference epoch. An earthquake is no velocity: if there was one, use coordinates determined after it.</source>
   <translation>Dayanak noktaları hızlarına karşın uyuşmuyor. Hızları, tarihleri ve referans epoğunu denetleyin. Deprem hızla modellenemez: deprem olduysa ondan sonra belirlenmiş koordinatları kullanın.</translation>
  </message>
  <message>
   <location filename="../core/epochs/settings.py" />
   <source>The points' field ref_epoch says that coordinates are those of {stated:.2f}, not of {epoch:.2f}. Correct the epoch, or first move them to it with 'Convert coordinates'.</source>
   <translation>Noktaların ref_epoch alanına göre koordinatlar {epoch:.2f} değil, {stated:.2f} epoğunda. Epoğu düzeltin ya da önce noktaları 'Koordinatları çevir' ile o epoğa kaydırın.</translation>
  </message>
  <message>
   <location filename="../core/epochs/stations.py" />
   <source>{layer} has no velocities. Fill in vel_e and vel_n.</source>
   <translation>{layer} içinde hız yok. vel_e ve vel_n alanlarını doldurun.</translation>
  </message>
  <message>
   <location filename="../core/epochs/stations.py" />
   <source>{layer} has eastings and northings but no CRS. Assign one to the layer.</source>
   <translation>{layer} içinde sağa ve yukarı değerler var, ancak KRS yok. Katmana bir KRS atayın.</translation>
  </message>
  <message>
   <location filename="../core/epochs/stations.py" />
   <source>This velocity has no place. Give its coordinates, or delete the row.</source>
   <translation>Bu hızın konumu yok. Koordinatlarını verin ya da satırı silin.</translation>
  </message>
  <message>
   <location filename="../core/epochs/turef.py" />
   <source>Moving ground may be why the control misfits. TUREF coordinates are those of 2005.0, and points in Türkiye have since moved apart by up to 25 mm a year, and by more in earthquakes. If the control is in TUREF, give the reference epoch (REFERENCE_EPOCH), the dates and the velocities before you reject any point.</source>
   <translation>Dayanak noktalarının uyuşmamasının nedeni yer hareketi olabilir. TUREF koordinatları 2005.0 epoğundadır; Türkiye'deki noktalar o zamandan beri birbirine göre yılda 25 mm'ye kadar, depremlerde ise daha çok yer değiştirmiştir. Dayanak noktaları TUREF'te ise herhangi bir noktayı atmadan önce referans epoğunu (REFERENCE_EPOCH), tarihleri ve hızları verin.</translation>
  </message>
  <message>
   <location filename="../core/epochs/velocities.py" />
   <source>Velocities from the fields of {layer}: {count}.</source>
   <translation>{layer} alanlarından alınan hızlar: {count}.</translation>
  </message>
  <message>
   <location filename="../core/epochs/velocities.py" />
   <source>Every point has its own velocity, so {layer} is not used.</source>
   <translation>Her noktanın kendi hızı olduğu için {layer} kullanılmadı.</translation>
  </message>
  <message>
   <location filename="../core/epochs/velocities.py" />
   <source>A change of epoch needs velocities. Give the points the fields vel_e and vel_n, or vel_x, vel_y and vel_z, or choose a velocity layer (VELOCITIES) or a velocity grid (VELOCITY_GRID).</source>
   <translation>Epok kaydırmak için hız gerekir. Noktalara vel_e ve vel_n ya da vel_x, vel_y ve vel_z alanlarını ekleyin veya bir hız katmanı (VELOCITIES) ya da hız gridi (VELOCITY_GRID) seçin.</translation>
  </message>
  <message>
   <location filename="../core/epochs/velocities.py" />
   <source>The velocities in {points} exceed those of {layer} by {east:+.1f} mm a year east and {north:+.1f} north. The two may be in different frames, such as ITRF96 and IGb14. The difference is in the sigmas; to be rid of it, use one source for all.</source>
   <translation>{points} içindeki hızların {layer} hızlarından farkı doğuya {east:+.1f}, kuzeye {north:+.1f} mm/yıl. İkisi ITRF96 ve IGb14 gibi farklı çerçevelerde olabilir. Fark standart sapmalara katıldı; gidermek için hepsinde tek kaynak kullanın.</translation>
  </message>
  <message>
   <location filename="../core/epochs/velocities.py" />
   <source>No vertical velocity is given, so heights are taken not to change.</source>
   <translation>Düşey hız verilmediği için yüksekliklerin değişmediği kabul edildi.</translation>
  </message>
  <message>
   <location filename="../core/epochs/velocities.py" />
   <source>{stations} have no vertical velocity, and it is taken as zero. The other points rise or sink by about {size:.1f} mm a year, which is in the sigmas of these heights.</source>
   <translation>{stations} noktalarının düşey hızı yok ve sıfır alındı. Diğer noktalar yılda yaklaşık {size:.1f} mm yükseliyor ya da çöküyor; bu değer, söz konusu yüksekliklerin standart sapmalarına katıldı.</translation>
  </message>
  <message>
   <location filename="../core/formats/datums.py" />
   <source>{file} states {stated}, so its positions are in {crs}.</source>
   <translation>{file} dosyasında {stated} belirtiliyor; bu yüzden konumlarının sistemi: {crs}.</translation>
  </message>
  <message>
   <location filename="../core/formats/datums.py" />
   <source>{file} states {stated}, but its positions are taken, unchanged, on the datum of POINTS_CRS.</source>
   <translation>{file} dosyasında {stated} belirtiliyor, ancak konumları değiştirilmeden POINTS_CRS datumunda kabul edildi.</translation>
  </message>
  <message>
   <location filename="../core/formats/datums.py" />
   <source>{file} states {stated}, which names no geocentric datum that is known. If its positions are not in WGS 84, give their datum (POINTS_CRS).</source>
   <translation>{file} dosyasında {stated} belirtiliyor; bu, bilinen bir yer merkezli datum değil. Konumlar WGS 84 datumunda değilse datumlarını verin (POINTS_CRS).</translation>
  </message>
  <message>
   <location filename="../core/formats/draft.py" />
   <source>{file}: these records are not imported: {records}.</source>
   <translation>{file}: şu kayıtlar içe aktarılmadı: {records}.</translation>
  </message>
  <message>
   <location filename="../core/formats/draft.py" />
   <source>{file}, line {line}: {problem}</source>
   <translation>{file}, satır {line}: {problem}</translation>
  </message>
  <message>
   <location filename="../core/formats/draft.py" />
   <source>The record is incomplete. Export the file again.</source>
   <translation>Kayıt eksik. Dosyayı yeniden dışa aktarın.</translation>
  </message>
  <message>
   <location filename="../core/formats/draft.py" />
   <source>{key} is {value}. Export the file again with {needed}.</source>
   <translation>{key} değeri {value}. Dosyayı {needed} ile yeniden dışa aktarın.</translation>
  </message>
  <message>
   <location filename="../core/formats/draft.py" />
   <source>A number is expected, but there is {value}.</source>
   <translation>Sayı bekleniyordu, ancak {value} bulundu.</translation>
  </message>
  <message>
   <location filename="../core/formats/draft.py" />
   <source>There are {found} values where {count} are expected.</source>
   <translation>{count} değer beklenirken {found} değer bulundu.</translation>
  </message>
  <message>
   <location filename="../core/formats/draft.py" />
   <source>The latitude or longitude is out of range.</source>
   <translation>Enlem ya da boylam geçerli aralığın dışında.</translation>
  </message>
  <message>
   <location filename="../core/formats/draft.py" />
   <source>{file} is a {kind} file, but holds no points or measurements.</source>
   <translation>{file} bir {kind} dosyası, ancak nokta ya da ölçü içermiyor.</translation>
  </message>
  <message>
   <location filename="../core/formats/draft.py" />
   <source>{file} was read as {kind}.</source>
   <translation>{file}, {kind} olarak okundu.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/book.py" />
   <source>{file}: the last line, {lines}, has no line end. If the file was cut short, its last value is wrong.</source>
   <translation>{file}: son satırda ({lines}) satır sonu yok. Dosya yarıda kesildiyse son değer yanlıştır.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/book.py" />
   <source>{file}: these targets have no name, or that of their station, and were given their own: lines {lines}.</source>
   <translation>{file}: şu satırlardaki hedeflerin adı yok ya da durulan noktanın adıyla aynı; bunlara ayrı ad verildi: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/book.py" />
   <source>{file}: these sights have an impossible angle or distance, and are left out: lines {lines}.</source>
   <translation>{file}: şu satırlardaki gözlemlerde olanaksız bir açı ya da uzunluk var; bunlar alınmadı: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/book.py" />
   <source>{file}: a zenith angle of exactly 100 gon with a distance of 0 was not measured, and is left out: lines {lines}.</source>
   <translation>{file}: uzunluğu 0 olan tam 100 gonluk başucu açısı ölçülmüş sayılmaz; şu satırlarda alınmadı: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/book.py" />
   <source>{file}: these sights hold no reading: lines {lines}.</source>
   <translation>{file}: şu satırlardaki gözlemlerde okuma yok: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/book.py" />
   <source>{file}: the set-ups at lines {lines} are those given in BOOK_SETUPS.</source>
   <translation>{file}: şu satırlardaki kurulumlar BOOK_SETUPS ile verilenlerdir: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/book.py" />
   <source>{file}: the sights from lines {lines} fit the station that follows them, and were taken as its resection, with the circle turned to north.</source>
   <translation>{file}: şu satırlardan başlayan gözlemler ardından gelen durulan noktaya uyuyor; yatay daire kuzeye döndürülerek o noktanın geriden kestirmesi sayıldı: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/book.py" />
   <source>{file}: the instrument computed the stations at lines {lines}, but no sights before them fit as their resection. If some are, give the line where they begin in BOOK_SETUPS.</source>
   <translation>{file}: şu satırlardaki durulan noktaları alet hesaplamış, ancak öncesindeki gözlemler geriden kestirme olarak uymuyor: {lines}. Böyle gözlemler varsa başladıkları satırı BOOK_SETUPS ile verin.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/book.py" />
   <source>{file}: the instrument height changes without a new station at lines {lines}. If the instrument was moved, give the set-ups in BOOK_SETUPS.</source>
   <translation>{file}: şu satırlarda yeni bir durulan nokta olmadan alet yüksekliği değişiyor: {lines}. Alet taşındıysa kurulumları BOOK_SETUPS ile verin.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/book.py" />
   <source>{file}: the station is recorded again without a backsight at lines {lines}, so its set goes on. If the circle was set anew there, give the later sights another set.</source>
   <translation>{file}: şu satırlarda durulan nokta geri bakış olmadan yeniden kaydedilmiş; bu yüzden serisi sürüyor: {lines}. Yatay daire orada yeniden bağlandıysa sonraki gözlemlere başka bir seri verin.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/book.py" />
   <source>{file}: these offsets belong to no sight with a distance, and are not applied: lines {lines}.</source>
   <translation>{file}: şu satırlardaki ötelemeler uzunluğu olan bir gözleme ait değil ve uygulanmadı: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/book.py" />
   <source>{file}: its grid coordinates are left out, since its vectors or POINTS_CRS ask for geocentric or geographic ones.</source>
   <translation>{file}: vektörleri ya da POINTS_CRS yer merkezli ya da coğrafi koordinat gerektirdiğinden düzlem koordinatları alınmadı.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/book.py" />
   <source>{file} does not say whether north or east comes first, so its coordinates are left out: lines {lines}. To import them, set BOOK_AXES.</source>
   <translation>{file} dosyasında yukarı değerin mi sağa değerin mi önce geldiği belirtilmiyor; bu yüzden şu satırlardaki koordinatlar alınmadı: {lines}. İçe aktarmak için BOOK_AXES değerini seçin.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/book.py" />
   <source>{file}: the backsight's azimuth disagrees with the coordinates at lines {lines}. Check the points, and the order of north and east.</source>
   <translation>{file}: şu satırlarda geri bakışın semti koordinatlarla uyuşmuyor: {lines}. Noktaları ve yukarı ile sağa değerlerin sırasını denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/book.py" />
   <source>{file}: several stations have the same coordinates, which are left out: lines {lines}.</source>
   <translation>{file}: birkaç durulan noktanın koordinatları aynı; şu satırlardaki koordinatlar alınmadı: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/book.py" />
   <source>An angle is outside the circle, or a distance is negative or over 100 km. Check the record, and the book's units.</source>
   <translation>Bir açı dairenin dışında ya da bir uzunluk negatif veya 100 km'den büyük. Kaydı ve karnenin birimlerini denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/book.py" />
   <source>{file}, lines {first} to {last}: no record names the station of these sights. Give it, with the instrument height if the book has none, in the set-ups (BOOK_SETUPS), as in {example}.</source>
   <translation>{file}, satır {first}–{last}: bu gözlemlerin durulan noktasını belirten bir kayıt yok. Noktayı, karnede yoksa alet yüksekliğiyle birlikte, kurulumlarda (BOOK_SETUPS) verin; örneğin {example}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/instruments/gsi.py" />
   <source>This is not a line of GSI words.</source>
   <translation>Bu satır GSI sözcüklerinden oluşmuyor.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/instruments/gsi.py" />
   <source>The unit of {value} is not known.</source>
   <translation>{value} değerinin birimi bilinmiyor.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/instruments/gts7.py" />
   <source>{file}: the book's offsets were applied, as positive away from the station, to the right and upwards, to the sights at lines {lines}. Check one of them on the map.</source>
   <translation>{file}: karnedeki ötelemeler, aletten uzağa, sağa ve yukarıya pozitif kabul edilerek şu satırlardaki gözlemlere uygulandı: {lines}. Birini haritada denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/instruments/gts7.py" />
   <source>{file}: these dates were read as day, month and year, unless only another order fits: lines {lines}.</source>
   <translation>{file}: şu satırlardaki tarihler gün, ay, yıl sırasıyla okundu (bu sıra uymuyorsa ay, gün, yıl): {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/instruments/jobxml.py" />
   <source>The record {id} that this one needs is missing.</source>
   <translation>Bu kaydın gerektirdiği {id} kaydı yok.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/instruments/m5.py" />
   <source>{file}: the book's offsets were applied to the sights at lines {lines}.</source>
   <translation>{file}: karnedeki ötelemeler şu satırlardaki gözlemlere uygulandı: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/instruments/nikon.py" />
   <source>{file}: these backsights were read before the circle was set, and were turned to the reading in their station record: lines {lines}.</source>
   <translation>{file}: şu satırlardaki geri bakışlar yatay daire bağlanmadan önce okunmuş; durulan nokta kaydındaki okumaya döndürüldü: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/instruments/rw5.py" />
   <source>{file}: the units are those of the comment at line {lines}.</source>
   <translation>{file}: birimler şu satırdaki açıklamadan alındı: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/instruments/rw5.py" />
   <source>{value} is not a bearing such as N45.3000E.</source>
   <translation>{value} değeri N45.3000E gibi bir bölge açısı değil.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/instruments/rw5_vectors.py" />
   <source>{file}: a base has the name of an earlier one but another position, and was given an id of its own: lines {lines}. If it is the same mark, rename it (STATION_NAMES).</source>
   <translation>{file}: şu satırlardaki sabit istasyonun adı önceki biriyle aynı, ama konumu farklı; ona ayrı bir ad verildi: {lines}. Aynı noktaysa adını değiştirin (STATION_NAMES).</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/instruments/rw5_vectors.py" />
   <source>{file}: the height of these vectors' ends above the marks is not known, so they have use = 0: lines {lines}.</source>
   <translation>{file}: şu satırlardaki vektörlerin uçlarının noktadan yüksekliği bilinmiyor; bu yüzden use = 0 yapıldı: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/instruments/rw5_vectors.py" />
   <source>The vector has no base record (BP).</source>
   <translation>Vektörün sabit istasyon kaydı (BP) yok.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/instruments/sdr.py" />
   <source>{file}: the logger holds a prism constant, an offset or an atmospheric correction at lines {lines}. It was not applied. Check that the instrument had applied it to the distances.</source>
   <translation>{file}: şu satırlarda kayıt ünitesinde bir prizma sabiti, öteleme ya da atmosfer düzeltmesi var: {lines}. Bu uygulanmadı. Aletin bunu uzunluklara uyguladığını denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/instruments/sdr.py" />
   <source>The header does not end in the six digits of its units.</source>
   <translation>Başlık, birimlerini gösteren altı rakamla bitmiyor.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/levels.py" />
   <source>{file}: these staff readings lack their back or fore reading, and are left out: lines {lines}.</source>
   <translation>{file}: şu satırlardaki mira okumalarının geri ya da ileri okuması eksik; bunlar alınmadı: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/levels.py" />
   <source>{file}: these readings were taken again, and only the later ones are used: lines {lines}.</source>
   <translation>{file}: şu satırlardaki okumalar yinelenmiş; yalnız sonrakiler kullanıldı: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/levels.py" />
   <source>{file}: a set-up does not begin where the last one ended, so a new line begins at lines {lines}. Check for a missing set-up or a wrong name.</source>
   <translation>{file}: bir kurulum öncekinin bittiği yerde başlamıyor; bu yüzden şu satırlarda yeni bir geçki başlıyor: {lines}. Eksik bir kurulum ya da yanlış bir ad olup olmadığını denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/levels.py" />
   <source>{file}: the level's own height disagrees with its readings at lines {lines}. The readings were kept. Check whether a set-up was deleted or edited there.</source>
   <translation>{file}: şu satırlarda nivonun hesapladığı yükseklik okumalarıyla uyuşmuyor: {lines}. Okumalar korundu. Orada bir kurulumun silinip silinmediğini ya da değiştirilip değiştirilmediğini denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/levels.py" />
   <source>{file}: the two height differences of a set-up disagree at lines {lines}.</source>
   <translation>{file}: şu satırlarda bir kurulumun iki yükseklik farkı uyuşmuyor: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/levels.py" />
   <source>{file}: these were taken as turning points, not as marks: lines {lines}. To keep any, set TURNING_POINTS or BENCH_MARKS.</source>
   <translation>{file}: şu satırlardaki noktalar röper değil, dönüş noktası sayıldı: {lines}. Korumak istediğiniz varsa TURNING_POINTS ya da BENCH_MARKS değerini verin.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/levels.py" />
   <source>{file}: these turning points have the name of a mark, and were not joined to it: lines {lines}. If they are that mark, list it in BENCH_MARKS.</source>
   <translation>{file}: şu satırlardaki dönüş noktalarının adı bir röperle aynı, ancak onunla birleştirilmedi: {lines}. O röperse adını BENCH_MARKS içine yazın.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/levels.py" />
   <source>{file}: a line begins or ends on what looks like a turning point, at lines {lines}. It is taken as a mark, and joined to every mark of that name.</source>
   <translation>{file}: şu satırlarda bir geçki dönüş noktasına benzeyen bir noktada başlıyor ya da bitiyor: {lines}. Bu nokta röper sayıldı ve o addaki bütün röperlerle birleştirildi.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/levels.py" />
   <source>{file}: a run returns to its own mark, so a turning point halfway is kept: lines {lines}.</source>
   <translation>{file}: şu satırlarda bir ölçü başladığı röpere dönüyor; bu yüzden ortadaki bir dönüş noktası korundu: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/levels.py" />
   <source>{file}: these set-ups go from a mark to itself, and are left out: lines {lines}.</source>
   <translation>{file}: şu satırlardaki kurulumlar bir röperden yine kendisine gidiyor; bunlar alınmadı: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/options.py" />
   <source>{entry} is no set-up. Write the set-ups (BOOK_SETUPS) as in: S1@1.55, or day1.gsi=S1; day1.gsi:120=S2@1.48.</source>
   <translation>{entry} bir kurulum değil. Kurulumları (BOOK_SETUPS) şöyle yazın: S1@1.55 ya da day1.gsi=S1; day1.gsi:120=S2@1.48.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/redundancy.py" />
   <source>{file}: the instrument's own results disagree with its readings at lines {lines}. The readings were kept. Check for offsets, edited values and a missing station record.</source>
   <translation>{file}: şu satırlarda aletin hesapladığı sonuçlar okumalarıyla uyuşmuyor: {lines}. Okumalar korundu. Öteleme, değiştirilmiş değer ya da eksik durulan nokta kaydı olup olmadığını denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/redundancy.py" />
   <source>{file}: the measured distance disagrees with the book's coordinates at lines {lines}. Check the names of the station and the target.</source>
   <translation>{file}: şu satırlarda ölçülen uzunluk karnedeki koordinatlarla uyuşmuyor: {lines}. Durulan ve bakılan noktaların adlarını denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/rounds.py" />
   <source>{file}: the circle was shifted between rounds. New sets begin at lines {lines}.</source>
   <translation>{file}: silsileler arasında yatay daire kaydırılmış. Şu satırlarda yeni seriler başlıyor: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/rounds.py" />
   <source>{file}: a target is read again on another part of the circle, so a new set begins at lines {lines}. If the circle was not reset there, the target has a wrong name.</source>
   <translation>{file}: bir hedef yatay dairenin başka bir yerinde yeniden okunmuş; bu yüzden şu satırlarda yeni bir seri başlıyor: {lines}. Daire orada yeniden bağlanmadıysa hedefin adı yanlıştır.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/rounds.py" />
   <source>{file}: one name seems to stand for two points in a set-up, at lines {lines}. Check the names, and that no station record is missing.</source>
   <translation>{file}: şu satırlarda bir kurulumda aynı ad iki ayrı nokta için kullanılmış görünüyor: {lines}. Adları ve eksik durulan nokta kaydı olup olmadığını denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/rounds.py" />
   <source>{file}: the backsight is not read where its record sets the circle, at lines {lines}. The reading was kept. Check that the sights after it share its zero.</source>
   <translation>{file}: şu satırlarda geri bakış, kaydında yatay dairenin bağlandığı değerde okunmamış: {lines}. Okuma korundu. Sonraki gözlemlerin aynı sıfırı kullandığını denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/rounds.py" />
   <source>{file}: these backsights were not measured, so the circle reading in their record is their direction: lines {lines}.</source>
   <translation>{file}: şu satırlardaki geri bakışlar ölçülmemiş; doğrultu olarak kayıtlarındaki yatay daire okuması alındı: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/rounds.py" />
   <source>{file}: the instrument or target height is missing, and taken as 0, in the set-ups at lines {lines}. Fill in hi and ht before you rely on heights.</source>
   <translation>{file}: şu satırlardaki kurulumlarda alet ya da hedef yüksekliği eksik ve 0 alındı: {lines}. Yüksekliklere güvenmeden önce hi ve ht alanlarını doldurun.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/rounds.py" />
   <source>{file}: these backsights were read before their heights were entered, so their zenith angles have use = 0: lines {lines}.</source>
   <translation>{file}: şu satırlardaki geri bakışlar yükseklikleri girilmeden önce okunmuş; bu yüzden başucu açılarında use = 0 yapıldı: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/rounds.py" />
   <source>{file}: the backsights at lines {lines} have an azimuth but no coordinates. It may be only assumed, so its row has use = 0. Set use to 1 if it is to orient the survey.</source>
   <translation>{file}: şu satırlardaki geri bakış noktalarının semti var, koordinatı yok: {lines}. Semt yalnızca varsayılmış olabilir; bu yüzden satırında use = 0 yazılıdır. Ölçüyü bu semt yöneltecekse use değerini 1 yapın.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/stamps.py" />
   <source>{file}: some measurements have no date of their own, and got that on which the job was created, at line {lines}.</source>
   <translation>{file}: bazı ölçülerin kendi tarihi yok; bunlara şu satırdaki, işin oluşturulduğu tarih verildi: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/units.py" />
   <source>{file} is in feet, but does not say which. The international foot was taken; the US survey foot is 2 ppm longer. Say which in BOOK_FEET.</source>
   <translation>{file} ayak biriminde, ancak hangi ayak olduğu belirtilmiyor. Uluslararası ayak alındı; ABD ölçme ayağı 2 ppm daha uzundur. Hangisi olduğunu BOOK_FEET ile belirtin.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/units.py" />
   <source>{value} is not in degrees, minutes and seconds, as the book says it is.</source>
   <translation>{value} değeri, karnede belirtildiği gibi derece, dakika ve saniye biçiminde değil.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/units.py" />
   <source>The book has not stated its units by here. Export it again with its header.</source>
   <translation>Karne buraya kadar birimlerini belirtmemiş. Başlığıyla birlikte yeniden dışa aktarın.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/vectors.py" />
   <source>{file}: these vectors are not fixed, and have use = 0: lines {lines}.</source>
   <translation>{file}: şu satırlardaki vektörlerde tam sayı belirsizliği çözülmemiş; bu yüzden use = 0 yapıldı: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/vectors.py" />
   <source>{file}: these vectors have no covariance, so it was made from their horizontal and vertical precision: lines {lines}.</source>
   <translation>{file}: şu satırlardaki vektörlerin kovaryansı yok; yatay ve düşey duyarlıklarından oluşturuldu: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/vectors.py" />
   <source>{file}: the job's own position disagrees with the vector and its antenna heights at lines {lines}. Check the base and the antenna heights.</source>
   <translation>{file}: şu satırlarda işteki konum, vektörle ve anten yükseklikleriyle uyuşmuyor: {lines}. Sabit istasyonu ve anten yüksekliklerini denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/formats/fieldbooks/vectors.py" />
   <source>The job does not say where this vector lies, which its antenna heights and precision need. Give the approximate position (SITE).</source>
   <translation>İş dosyası bu vektörün nerede olduğunu belirtmiyor; anten yükseklikleri ve duyarlığı için bu gereklidir. Yaklaşık konumu verin (SITE).</translation>
  </message>
  <message>
   <location filename="../core/formats/foreign.py" />
   <source>{file} is of an unknown kind: it is in no format that can be imported.</source>
   <translation>{file} bilinmeyen bir türde: içe aktarılabilen biçimlerin hiçbirinde değil.</translation>
  </message>
  <message>
   <location filename="../core/formats/importing.py" />
   <source>There is nothing to import. {reason}</source>
   <translation>İçe aktarılacak bir şey yok. {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/importing.py" />
   <source>There is no survey file or table to import. Choose other files.</source>
   <translation>İçe aktarılacak ölçü dosyası ya da tablo yok. Başka dosyalar seçin.</translation>
  </message>
  <message>
   <location filename="../core/formats/importing.py" />
   <source>There are more than {limit} files, which is the limit. Choose fewer.</source>
   <translation>Dosya sayısı {limit} sınırını aşıyor. Daha az dosya seçin.</translation>
  </message>
  <message>
   <location filename="../core/formats/importing.py" />
   <source>Passed over: {reason}</source>
   <translation>Atlandı: {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/importing.py" />
   <source>{table} is empty.</source>
   <translation>{table} boş.</translation>
  </message>
  <message>
   <location filename="../core/formats/merging/correlations.py" />
   <source>{file} has geocentric covariances of points, and {other} has them along east, north and height. Import them separately.</source>
   <translation>{file} nokta kovaryanslarını jeosantrik, {other} ise doğu, kuzey ve yükseklik yönlerinde veriyor. Ayrı ayrı içe aktarın.</translation>
  </message>
  <message>
   <location filename="../core/formats/merging/lines.py" />
   <source>These files hold identical measurements, which will count twice: {files}. Leave one out if it is a copy.</source>
   <translation>Şu dosyalarda aynı ölçüler var ve iki kez sayılacak: {files}. Biri kopyaysa onu çıkarın.</translation>
  </message>
  <message>
   <location filename="../core/formats/merging/points.py" />
   <source>{file}: its approximate positions are left out, since the points of {other} have another form of coordinates or another datum.</source>
   <translation>{file}: {other} dosyasındaki noktaların koordinat türü ya da datumu farklı olduğundan bu dosyanın yaklaşık konumları alınmadı.</translation>
  </message>
  <message>
   <location filename="../core/formats/merging/points.py" />
   <source>{file} and {other} give their points in different forms of coordinates or CRSs. Convert one of them, or import them separately.</source>
   <translation>{file} ve {other}, noktalarını farklı koordinat türlerinde ya da KRS'lerde veriyor. Birini dönüştürün ya da ayrı ayrı içe aktarın.</translation>
  </message>
  <message>
   <location filename="../core/formats/merging/points.py" />
   <source>{file} gives the point {id} another {field} than an earlier file. Correct one of them.</source>
   <translation>{file}: {id} noktasının {field} değeri önceki bir dosyadakinden farklı. Birini düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/formats/merging/points.py" />
   <source>{file} gives the point {id} another velocity than an earlier file. Correct one of them.</source>
   <translation>{file}, {id} noktasına önceki bir dosyadan farklı bir hız veriyor. Birini düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/formats/merging/points.py" />
   <source>{file} puts these points up to {gap:.0f} m from where another file does: {ids}. Check that one id does not stand for two stations.</source>
   <translation>{file} dosyasında şu noktalar, başka bir dosyadaki yerlerinden {gap:.0f} m kadar uzakta: {ids}. Aynı numaranın iki ayrı noktaya verilmediğini kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/formats/merging/points.py" />
   <source>{file} gives the point {id} another position, role or name than an earlier file. Correct one of them, or give it another id.</source>
   <translation>{file}, {id} noktasına önceki bir dosyadakinden farklı bir konum, rol ya da ad veriyor. Birini düzeltin ya da noktaya başka bir numara verin.</translation>
  </message>
  <message>
   <location filename="../core/formats/merging/survey.py" />
   <source>No file says where the network lies, so its baselines are drawn in a local grid. Import a table with a known point too, or give the approximate position (SITE).</source>
   <translation>Ağın nerede olduğunu hiçbir dosya belirtmediğinden bazlar yerel sistemde çizildi. Bilinen bir nokta içeren bir tabloyu da içe aktarın ya da yaklaşık konumu (SITE) verin.</translation>
  </message>
  <message>
   <location filename="../core/formats/merging/survey.py" />
   <source>The geocentric coordinates are taken as WGS 84. If they are on another datum, give it in POINTS_CRS.</source>
   <translation>Jeosantrik koordinatlar WGS 84 sayıldı. Başka bir datumda iseler POINTS_CRS ile belirtin.</translation>
  </message>
  <message>
   <location filename="../core/formats/merging/survey.py" />
   <source>{file} states no datum, so its positions are taken on that of {other}. If they are on another, give it (POINTS_CRS).</source>
   <translation>{file} dosyasında datum belirtilmiyor; bu yüzden konumları {other} dosyasının datumunda kabul edildi. Başka bir datumdaysa onu verin (POINTS_CRS).</translation>
  </message>
  <message>
   <location filename="../core/formats/merging/survey.py" />
   <source>No file gives a position, so {id} is put at the approximate position, at height 0. Adjusted coordinates will be off by as much as that is, until you add control.</source>
   <translation>Hiçbir dosyada konum olmadığından {id} noktası yaklaşık konuma, 0 yüksekliğine yerleştirildi. Dayanak noktası eklemedikçe dengelenmiş koordinatlar da bu konum kadar hatalı olur.</translation>
  </message>
  <message>
   <location filename="../core/formats/merging/survey.py" />
   <source>{file}: its GPS FACTOR is included in the covariances.</source>
   <translation>{file}: dosyadaki GPS FACTOR kovaryanslara katıldı.</translation>
  </message>
  <message>
   <location filename="../core/formats/merging/survey.py" />
   <source>{file} scales horizontal and vertical sigmas differently, but does not show where the vertical is. Give the approximate position (SITE).</source>
   <translation>{file}, yatay ve düşey standart sapmaları farklı ölçekliyor, ancak düşey doğrultuyu belirtmiyor. Yaklaşık konumu (SITE) verin.</translation>
  </message>
  <message>
   <location filename="../core/formats/merging/survey.py" />
   <source>{file} scales horizontal and vertical sigmas differently, but gives no position. The vertical was estimated from the baselines, as that at latitude {latitude:.1f}°, longitude {longitude:.1f}° or its antipode. If that is more than a degree off, give the approximate position (SITE).</source>
   <translation>{file}, yatay ve düşey standart sapmaları farklı ölçekliyor, ancak konum vermiyor. Düşey doğrultu bazlardan kestirildi: enlem {latitude:.1f}°, boylam {longitude:.1f}° ya da bunun antipodu. Bu konum bir dereceden fazla hatalıysa yaklaşık konumu (SITE) verin.</translation>
  </message>
  <message>
   <location filename="../core/formats/plain_tables.py" />
   <source>{file} is in no format that can be imported, or is a table with no rows or no known fields. Its columns seem to be: {columns}. Name them in the field names (FIELDS).</source>
   <translation>{file}, içe aktarılabilen bir biçimde değil ya da satırı veya tanınan alanı olmayan bir tablo. Sütunları şöyle görünüyor: {columns}. Bunları alan adlarında (FIELDS) belirtin.</translation>
  </message>
  <message>
   <location filename="../core/formats/plain_tables.py" />
   <source>The velocities and epochs are left out. {reason}</source>
   <translation>Hızlar ve epoklar alınmadı. {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/plain_tables.py" />
   <source>It is unclear to which baselines the cross covariances of {table} belong. Import them with one table of baselines, or keep each pair in its own folder.</source>
   <translation>{table} tablosundaki çapraz kovaryansların hangi bazlara ait olduğu belirsiz. Bunları tek bir baz tablosuyla içe aktarın ya da her tablo çiftini ayrı bir klasörde tutun.</translation>
  </message>
  <message>
   <location filename="../core/formats/plain_tables.py" />
   <source>It is unclear to which table the pairs in {table} belong. Import them with that one table, or keep the two in a folder of their own.</source>
   <translation>{table}: çiftlerin hangi tabloya ait olduğu belli değil. Yalnızca o tabloyla birlikte içe aktarın ya da ikisini ayrı bir klasörde tutun.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/common.py" />
   <source>The element {element} in {parent} cannot be represented in Nirengi's tables. Remove it from a copy of the file.</source>
   <translation>{parent} içindeki {element} öğesi Nirengi tablolarına aktarılamaz. Dosyanın bir kopyasından bu öğeyi silin.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/common.py" />
   <source>The cov-mat has {count} elements, which does not suit its dim and band.</source>
   <translation>cov-mat içinde {count} eleman var; bu sayı dim ve band değerlerine uymuyor.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/common.py" />
   <source>A cov-mat with dim {dim} is needed here.</source>
   <translation>Burada dim değeri {dim} olan bir cov-mat gerekli.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/common.py" />
   <source>The point {id} is fixed in some coordinates and a datum point in others, but a point has one role here. Make the others plainly adjusted.</source>
   <translation>{id} noktası bazı koordinatlarda sabit, diğerlerinde datum noktası; oysa burada bir noktanın tek rolü olur. Diğer koordinatları sıradan bilinmeyen yapın.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/common.py" />
   <source>{file}: the datum coordinates of the fixed point {id} are plainly adjusted, since the fixed points already set the datum.</source>
   <translation>{file}: datumu zaten sabit noktalar belirlediğinden, {id} sabit noktasının datum koordinatları sıradan bilinmeyen olarak dengelenir.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/common.py" />
   <source>{file}: these points are neither fixed nor adjusted in the coordinates observed: {ids}. As in Gama, their observations are left out (use = 0).</source>
   <translation>{file}: şu noktalar, ölçülen koordinatlarda ne sabit ne de bilinmeyen: {ids}. Gama'da olduğu gibi ölçüleri dışarıda bırakıldı (use = 0).</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/g3.py" />
   <source>Exactly one g3-model element is needed.</source>
   <translation>Tam olarak bir g3-model öğesi gerekli.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/g3.py" />
   <source>Exactly one element {name} is needed here.</source>
   <translation>Burada tam olarak bir {name} öğesi gerekli.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/g3.py" />
   <source>The ellipsoid is not known. Give the coordinates' CRS (POINTS_CRS).</source>
   <translation>Elipsoit bilinmiyor. Koordinatların KRS'sini (POINTS_CRS) verin.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/g3.py" />
   <source>{file}: geoid heights and deflections of the vertical are not imported, as vectors do not depend on them.</source>
   <translation>{file}: vektörler bunlara bağlı olmadığından jeoit yükseklikleri ve çekül sapmaları içe aktarılmadı.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/g3.py" />
   <source>The element {name} must be in degrees-minutes-seconds.</source>
   <translation>{name} öğesi derece-dakika-saniye biçiminde olmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/g3.py" />
   <source>Antenna heights on a vector cannot be represented.</source>
   <translation>Bir vektördeki anten yükseklikleri aktarılamaz.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/local.py" />
   <source>Exactly one network element is needed.</source>
   <translation>Tam olarak bir network öğesi gerekli.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/local.py" />
   <source>The value of axes-xy or angles is not known.</source>
   <translation>axes-xy ya da angles değeri tanınmıyor.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/local.py" />
   <source>The attribute {name} is not known here.</source>
   <translation>{name} özniteliği burada tanınmıyor.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/local.py" />
   <source>The attribute {name} is missing.</source>
   <translation>{name} özniteliği eksik.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/local.py" />
   <source>{file} has correlations or local vectors. Only 'Adjust a network' uses all of it.</source>
   <translation>{file} korelasyonlar ya da yerel vektörler içeriyor. Tamamını yalnızca 'Ağ dengele' kullanır.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/local.py" />
   <source>{file} asks for precisions scaled by the a priori sigma. Choose that in the adjustment to get Gama's sigmas; the coordinates are the same either way.</source>
   <translation>{file}, duyarlıkların öncül standart sapmayla ölçeklenmesini istiyor. Gama'nın standart sapmalarını elde etmek için dengelemede 'Duyarlığı öncül σ₀ ile ölçekle' seçeneğini açın; koordinatlar her iki durumda da aynıdır.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/local.py" />
   <source>{file} asks for a significance level (ALPHA) of {alpha:.3g}.</source>
   <translation>{file}, yanılma olasılığının (ALPHA) {alpha:.3g} olmasını istiyor.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/local.py" />
   <source>{file} names a latitude or an ellipsoid, for Gama to correct for the Earth's curvature. The values are imported as measured: choose the reductions in the adjustment.</source>
   <translation>{file}, Gama'nın yer eğriliği düzeltmesi getirmesi için bir enlem ya da elipsoit belirtiyor. Değerler ölçüldüğü gibi içe aktarıldı: indirgemeleri dengelemede seçin.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/local.py" />
   <source>The cov-mat of {element} must have a positive diagonal.</source>
   <translation>{element}: cov-mat köşegeni pozitif olmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/local.py" />
   <source>Coordinates that are observed twice cannot be represented.</source>
   <translation>İki kez ölçülmüş koordinatlar aktarılamaz.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/local.py" />
   <source>Only two different observations of one type can be correlated.</source>
   <translation>Yalnızca aynı türden iki farklı ölçü korelasyonlu olabilir.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/local.py" />
   <source>{value} is no angle in degrees-minutes-seconds.</source>
   <translation>{value}, derece-dakika-saniye biçiminde bir açı değil.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/local.py" />
   <source>The exponent in distance-stdev is out of range.</source>
   <translation>distance-stdev içindeki üs geçerli aralığın dışında.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/local.py" />
   <source>These vectors are in a local frame, and with a CRS they would pass for geocentric ones. Import the file without a CRS.</source>
   <translation>Bu vektörler yerel bir sistemde; KRS verilirse jeosantrik sanılırlar. Dosyayı KRS vermeden içe aktarın.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/local.py" />
   <source>{file}: {count} observations have no sigma. The adjustment's defaults apply.</source>
   <translation>{file}: {count} ölçünün standart sapması yok. Dengelemenin varsayılanları uygulanır.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/points.py" />
   <source>A point needs both x and y, or neither.</source>
   <translation>Bir noktada x ve y ya birlikte verilmeli ya da hiç verilmemelidir.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/points.py" />
   <source>{value} is not xy, z or xyz.</source>
   <translation>{value}; xy, z ya da xyz değil.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/points.py" />
   <source>The fixed point {id} has no coordinates, or has observed ones as well.</source>
   <translation>{id} sabit noktasının koordinatı yok ya da ayrıca ölçülmüş koordinatları var.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gama/points.py" />
   <source>The geocentric point {id} is observed, or has a role in only some of x, y and z, which cannot be represented.</source>
   <translation>{id} jeosantrik noktası ölçülmüş ya da x, y ve z'nin yalnızca bazılarında rolü var; bu durum aktarılamaz.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gvx.py" />
   <source>A sigma must be greater than zero.</source>
   <translation>Standart sapma sıfırdan büyük olmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gvx.py" />
   <source>{file}: these vectors end on a float or code solution, and may be decimetres off: {vectors}.</source>
   <translation>{file}: şu vektörler kayan (float) ya da kod çözümünde bitiyor ve desimetrelerce hatalı olabilir: {vectors}.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gvx.py" />
   <source>The ID is missing, or is used twice.</source>
   <translation>ID eksik ya da iki kez kullanılmış.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gvx.py" />
   <source>The file has no element with the ID {id}.</source>
   <translation>Dosyada ID değeri {id} olan bir öğe yok.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/gvx.py" />
   <source>{file}, line {line}: the session lacks correlations, which are taken as zero.</source>
   <translation>{file}, satır {line}: oturumda korelasyonlar eksik; sıfır alındı.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/leica.py" />
   <source>A baseline needs the records @+, @- and @=, in that order.</source>
   <translation>Bir baz için sırasıyla @+, @- ve @= kayıtları gerekir.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/leica.py" />
   <source>{file}: the vectors are taken as mark to mark, with the covariance m0² q. This reader has not been checked against a real Leica file: compare a baseline with your report.</source>
   <translation>{file}: vektörler zemin işaretinden zemin işaretine, kovaryansları m0² q olarak alındı. Bu okuyucu gerçek bir Leica dosyasıyla denenmedi: bir bazı kendi raporunuzla karşılaştırın.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/ngs.py" />
   <source>The record is not known, or comes before its session's B record.</source>
   <translation>Kayıt tanınmıyor ya da oturumunun B kaydından önce geliyor.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/ngs.py" />
   <source>The session announces {count} vectors but has {found}.</source>
   <translation>Oturumda {count} vektör bildirilmiş, ancak {found} vektör var.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/ngs.py" />
   <source>Columns {first} to {last} must hold a whole number, but hold {value}.</source>
   <translation>{first}–{last} sütunlarında bir tam sayı olmalı, ancak {value} var.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/ngs.py" />
   <source>A row and column lie outside the session, or are given twice.</source>
   <translation>Bir satır ve sütun çifti oturumun dışında kalıyor ya da iki kez verilmiş.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/ngs.py" />
   <source>The station already has another position.</source>
   <translation>Noktanın zaten başka bir konumu var.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/ngs.py" />
   <source>{file}: {count} stations have no ellipsoidal height, so their x, y, z are rough. Do not fix their heights.</source>
   <translation>{file}: {count} noktanın elipsoit yüksekliği olmadığından x, y, z değerleri kabadır. Bunların yüksekliklerini sabit almayın.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/rtklib.py" />
   <source>Process again with WGS84 and ellipsoidal heights as the output.</source>
   <translation>Çıktı olarak WGS84 ve elipsoit yüksekliklerini seçip yeniden değerlendirin.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/rtklib.py" />
   <source>{file} is an RTKLIB file without a solution.</source>
   <translation>{file}, çözüm içermeyen bir RTKLIB dosyası.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/rtklib.py" />
   <source>The mode is {mode}, but a baseline needs static.</source>
   <translation>Çözüm modu {mode}, ancak baz için static gerekir.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/rtklib.py" />
   <source>The header needs one ref pos, and the columns of a solution with sigmas.</source>
   <translation>Başlıkta bir ref pos ile standart sapmalı bir çözümün sütunları bulunmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/rtklib.py" />
   <source>{file} names no stations. Its base is called {start} and its rover {end}; change that in the station names (STATION_NAMES).</source>
   <translation>{file} dosyasında nokta adı yok. Referans noktasına {start}, gezici noktaya {end} adı verildi; bunları nokta adlarında (STATION_NAMES) değiştirin.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/rtklib.py" />
   <source>{file}: its best solution has Q = {quality:g}, so the ambiguities are not fixed. It may be decimetres or metres off.</source>
   <translation>{file}: en iyi çözümünde Q = {quality:g}; yani tam sayı belirsizlikleri çözülmemiş. Desimetrelerce ya da metrelerce hatalı olabilir.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/rtklib.py" />
   <source>{file}: the solution is that of line {line}, since the {count} after it are of lower quality.</source>
   <translation>{file}: sonraki {count} çözümün niteliği daha düşük olduğundan {line} numaralı satırdaki çözüm alındı.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/rtklib.py" />
   <source>{file}, line {line}: the rover is {gap:.2f} m from its place in line {other}, so it moved or was fixed wrongly. Process again in static mode, for one occupation only.</source>
   <translation>{file}, satır {line}: gezici, {other} numaralı satırdaki yerinden {gap:.2f} m uzakta; ya yer değiştirmiş ya da yanlış çözülmüş. Yalnız tek bir kurulum için statik kipte yeniden değerlendirin.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/rtklib.py" />
   <source>{file}, line {line}: the rover is {gap:.2f} m from its place in line {other}, which is used. Check that it did not move.</source>
   <translation>{file}, satır {line}: gezici, kullanılan {other} numaralı satırdaki yerinden {gap:.2f} m uzakta. Yer değiştirmediğini denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/rtklib.py" />
   <source>{file}: the mode is not plain static. The rover stayed in place, but the baseline may rest on one epoch alone.</source>
   <translation>{file}: kip yalın statik değil. Gezici yerinde kalmış, ancak baz tek bir epoğa dayanıyor olabilir.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/rtklib.py" />
   <source>The position is not near the Earth's surface.</source>
   <translation>Konum yeryüzüne yakın değil.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/rtklib.py" />
   <source>{file}: rounding to 0.1 mm has left the covariance singular, so its correlations are dropped.</source>
   <translation>{file}: 0.1 mm'ye yuvarlama kovaryans matrisini tekil yaptığından korelasyonlar alınmadı.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/rtklib.py" />
   <source>{file}: its base {name} has the position of {other}, and is taken to be that station.</source>
   <translation>{file}: sabit istasyonu {name}, {other} noktasıyla aynı konumda; bu yüzden o nokta sayıldı.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/rtklib.py" />
   <source>{file}: {name} is {gap:.2f} m from {other}. If they are one station, put {name}={other} in the station names (STATION_NAMES).</source>
   <translation>{file}: {name} ile {other} arasında {gap:.2f} m var. Aynı nokta iseler nokta adlarına (STATION_NAMES) {name}={other} yazın.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/sinex.py" />
   <source>{file} is a SINEX file without positions.</source>
   <translation>{file} konum içermeyen bir SINEX dosyası.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/sinex.py" />
   <source>{file} has more than {limit} sites, which is the limit. Export those that you need.</source>
   <translation>{file} dosyasındaki istasyon sayısı {limit} sınırını aşıyor. Yalnız gerekenleri dışa aktarın.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/sinex.py" />
   <source>A block is given twice, or the one before it is not closed.</source>
   <translation>Bir blok iki kez verilmiş ya da öncesindeki blok kapatılmamış.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/sinex.py" />
   <source>The estimate is out of order, or is given twice.</source>
   <translation>Kestirim değeri sırasında değil ya da iki kez verilmiş.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/sinex.py" />
   <source>{file}: some sites have several points or solutions, which are kept apart: {ids}. Rename the one that you use (STATION_NAMES).</source>
   <translation>{file}: bazı istasyonların birden çok noktası ya da çözümü var; bunlar ayrı tutuldu: {ids}. Kullanacağınızın adını değiştirin (STATION_NAMES).</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/sinex.py" />
   <source>{file} has no covariance matrix, so its coordinates are taken as uncorrelated. The baselines' sigmas may be much too large.</source>
   <translation>{file} dosyasında kovaryans matrisi yok; bu yüzden koordinatları korelasyonsuz kabul edildi. Bazların standart sapmaları çok büyük çıkabilir.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/sinex.py" />
   <source>{file}, line {line}: the sigma disagrees with the covariance matrix, as do {count} in all. The matrix is used.</source>
   <translation>{file}, satır {line}: standart sapma kovaryans matrisiyle uyuşmuyor; böyle toplam {count} değer var. Matris kullanıldı.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/sinex.py" />
   <source>{place} is outside the matrix.</source>
   <translation>{place} matrisin dışında.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/sinex.py" />
   <source>The covariance is not positive definite, as when several sites are held fixed. Export a solution with loose or minimal constraints.</source>
   <translation>Kovaryans pozitif tanımlı değil; birkaç istasyon sabit tutulduğunda böyle olur. Gevşek ya da en az kısıtlı bir çözüm dışa aktarın.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/sinex.py" />
   <source>{file} is a constrained solution, at: {ids}. Its covariance is not that of a free network, and the control that it was held to may have bent its baselines.</source>
   <translation>{file} şu istasyonlarda kısıtlanmış bir çözümdür: {ids}. Kovaryansı serbest bir ağınki değildir ve bağlandığı dayanak noktaları bazlarını zorlamış olabilir.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/sinex.py" />
   <source>{file}: its positions have epochs from {first} to {last}. The baselines include any movement between them.</source>
   <translation>{file}: konumlarının epokları {first} ile {last} arasında değişiyor. Bazlar, bu süredeki hareketi de içerir.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/sinex.py" />
   <source>{file}: a SINEX file's sigmas are formal, and usually several times too small.</source>
   <translation>{file}: SINEX dosyalarındaki standart sapmalar biçimseldir ve genellikle gerçeğinden birkaç kat küçüktür.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/control.py" />
   <source>{file}: the grid coordinates of its C records are not imported. To have them, in metres, give their projected CRS (POINTS_CRS).</source>
   <translation>{file}: C kayıtlarındaki düzlem koordinatlar içe aktarılmadı. Bunları metre biriminde almak için projeksiyonlu KRS'lerini (POINTS_CRS) verin.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/control.py" />
   <source>The file's C records are geocentric, so each needs X, Y and Z in metres, all three fixed, weighted or free.</source>
   <translation>Dosyanın C kayıtları yer merkezli; bu yüzden her birinde metre biriminde X, Y ve Z bulunmalı ve üçü birden sabit, ağırlıklı ya da serbest olmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/control.py" />
   <source>The sign of western longitudes is not known. Give .LONSIGN WESTPOS or .LONSIGN WESTNEG in the STAR*NET options (STARNET_OPTIONS).</source>
   <translation>Batı boylamlarının işareti bilinmiyor. STAR*NET seçeneklerinde (STARNET_OPTIONS) .LONSIGN WESTPOS ya da .LONSIGN WESTNEG verin.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/control.py" />
   <source>The control point {id} already has another position.</source>
   <translation>{id} dayanak noktasının zaten başka bir konumu var.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/control.py" />
   <source>P and C records go together only in a grid. Give its CRS (POINTS_CRS).</source>
   <translation>P ve C kayıtları yalnız bir projeksiyonda birlikte kullanılabilir. Projeksiyonun KRS'sini verin (POINTS_CRS).</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/listing.py" />
   <source>{file} is a STAR*NET listing. Only its options are read, for the data files beside it that it lists or that have its name.</source>
   <translation>{file} bir STAR*NET çıktı listesidir. Yalnız seçenekleri okunur; bunlar, yanında bulunan ve listede geçen ya da onunla aynı adı taşıyan veri dosyalarına uygulanır.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/listing.py" />
   <source>{file} belongs to several STAR*NET listings: {listings}. Keep one of them beside it.</source>
   <translation>{file} birden çok STAR*NET çıktı listesine ait: {listings}. Yanında yalnız birini bırakın.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/listing.py" />
   <source>{file}: its options and default sigmas are from {listing}.</source>
   <translation>{file}: seçenekleri ve varsayılan standart sapmaları {listing} dosyasından alındı.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/listing.py" />
   <source>{file}, line {line}: this setting is not applied: {setting}.</source>
   <translation>{file}, satır {line}: şu ayar uygulanmadı: {setting}.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/options.py" />
   <source>The unit {unit} is not known.</source>
   <translation>{unit} birimi bilinmiyor.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/options.py" />
   <source>Say which foot this is (BOOK_FEET).</source>
   <translation>Bunun hangi ayak birimi olduğunu belirtin (BOOK_FEET).</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/options.py" />
   <source>The option {option} is not known.</source>
   <translation>{option} seçeneği tanınmıyor.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/options.py" />
   <source>The factor is out of range.</source>
   <translation>Çarpan geçerli aralığın dışında.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/reader.py" />
   <source>STARNET_OPTIONS: {problem}</source>
   <translation>STARNET_OPTIONS: {problem}</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/reader.py" />
   <source>{file}: {count} side shots have use = 0, since STAR*NET does not adjust them. Set it to 1 to get their coordinates.</source>
   <translation>{file}: STAR*NET dengelemediği için {count} detay gözleminde use = 0 yapıldı. Koordinatlarını almak için 1 yapın.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/reader.py" />
   <source>{file} leaves options to its project, and was read with: {options}. If that is wrong, put its listing beside it, or give the STAR*NET options (STARNET_OPTIONS).</source>
   <translation>{file} bazı seçenekleri projesine bırakıyor ve şunlarla okundu: {options}. Yanlışsa çıktı listesini yanına koyun ya da STAR*NET seçeneklerini verin (STARNET_OPTIONS).</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/reader.py" />
   <source>{file} does not say whether north or east comes first, so those coordinates are left out. Put its listing beside it, or give the order (BOOK_AXES).</source>
   <translation>{file} dosyasında yukarı değerin mi sağa değerin mi önce geldiği belirtilmiyor; bu yüzden o koordinatlar alınmadı. Çıktı listesini yanına koyun ya da sırayı verin (BOOK_AXES).</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/reader.py" />
   <source>{file}: its project is in the grid {grid}. Give that CRS (POINTS_CRS), and reduce the observations in the adjustment (REDUCE).</source>
   <translation>{file}: projesi {grid} projeksiyonunda. Bu KRS'yi verin (POINTS_CRS) ve dengelemede ölçüleri indirgeyin (REDUCE).</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/reader.py" />
   <source>{file}: its bearings are from grid north. Say so in the adjustment (GRID_AZIMUTHS).</source>
   <translation>{file}: semtler grid kuzeyindendir. Bunu dengelemede belirtin (GRID_AZIMUTHS).</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/reader.py" />
   <source>{file}: {count} values have no sigma in the data or in a listing beside it. They get the adjustment's defaults.</source>
   <translation>{file}: {count} değerin standart sapması ne veride ne de yanındaki bir çıktı listesinde var. Bunlara dengelemenin varsayılanları verilir.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/reader.py" />
   <source>{file}: the sigmas of {count} angles lack the centring errors, since the lengths of their sights are not known.</source>
   <translation>{file}: gözlem uzunlukları bilinmediğinden {count} açının standart sapmasına merkezlendirme hataları katılmadı.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/reader.py" />
   <source>{file}: {count} fixed observations have a sigma of 0.01″ or 0.01 mm.</source>
   <translation>{file}: {count} sabit ölçünün standart sapması 0.01″ ya da 0.01 mm alındı.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/records.py" />
   <source>It is unclear which stations {names} names. Use names without a hyphen, or choose another separator with .SEPARATOR.</source>
   <translation>{names} ifadesinin hangi noktaları gösterdiği belli değil. Kısa çizgi içermeyen adlar kullanın ya da .SEPARATOR ile başka bir ayırıcı seçin.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/records.py" />
   <source>The angle {value} is out of range, or not in the project's unit. Correct it, or give .UNITS DMS or .UNITS GONS in the STAR*NET options (STARNET_OPTIONS).</source>
   <translation>{value} açısı aralık dışında ya da projenin biriminde değil. Düzeltin ya da STAR*NET seçeneklerinde (STARNET_OPTIONS) .UNITS DMS veya .UNITS GONS verin.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/sights.py" />
   <source>The set or traverse that begins here has no DE or TE record.</source>
   <translation>Burada başlayan serinin ya da poligonun DE ya da TE kaydı yok.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/sights.py" />
   <source>Data under the option {option} cannot be imported. Write the values as they are meant, and remove the option.</source>
   <translation>{option} seçeneği altındaki veriler içe aktarılamaz. Değerleri gerçek hâlleriyle yazın ve seçeneği kaldırın.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/sights.py" />
   <source>The record is outside a set or traverse. Add its DB or TB.</source>
   <translation>Kayıt bir serinin ya da poligonun dışında. DB ya da TB kaydını ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/sights.py" />
   <source>A traverse must begin and end on stations. Name one, and give its bearing in a B record.</source>
   <translation>Poligon bir noktada başlamalı ve bir noktada bitmelidir. Bir nokta adı yazın ve semtini bir B kaydında verin.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/sights.py" />
   <source>The record has more values than expected. If it is spatial, give .3D in the STAR*NET options (STARNET_OPTIONS).</source>
   <translation>Kayıtta beklenenden çok değer var. Üç boyutluysa STAR*NET seçeneklerinde (STARNET_OPTIONS) .3D verin.</translation>
  </message>
  <message>
   <location filename="../core/formats/vendors/starnet/vectors.py" />
   <source>A vector needs the records G1, G2 and G3, in that order.</source>
   <translation>Bir vektör için sırasıyla G1, G2 ve G3 kayıtları gerekir.</translation>
  </message>
  <message>
   <location filename="../core/geodesy/coordinates.py" />
   <source>The CRS {crs} is not tied to the Earth. Choose another.</source>
   <translation>{crs} KRS'si Yer'e bağlı değil. Başka bir KRS seçin.</translation>
  </message>
  <message>
   <location filename="../core/geodesy/site.py" />
   <source>The baselines do not show where on the Earth the network lies. Give approximate coordinates for one station.</source>
   <translation>Ağın yeryüzündeki yeri bazlardan anlaşılamıyor. Bir noktanın yaklaşık koordinatlarını verin.</translation>
  </message>
  <message>
   <location filename="../core/geodesy/systems.py" />
   <source>PROJ does not know the CRS {crs}. Choose another.</source>
   <translation>PROJ, {crs} KRS'sini tanımıyor. Başka bir KRS seçin.</translation>
  </message>
  <message>
   <location filename="../core/geodesy/zones.py" />
   <source>{meridian:g}° is not the central meridian of a {width}° zone. The nearest is {nearest}°.</source>
   <translation>{meridian:g}°, {width}° genişliğindeki bir dilimin orta meridyeni değil. En yakını {nearest}°.</translation>
  </message>
  <message>
   <location filename="../core/geodesy/zones.py" />
   <source>{crs} does not count longitude from Greenwich, as the zones do. Choose the output CRS itself.</source>
   <translation>{crs} sisteminde boylam, dilimlerde olduğu gibi Greenwich'ten başlamıyor. Çıktı KRS'sini doğrudan seçin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/fitting.py" />
   <source>The table names its own test points, so no others are picked.</source>
   <translation>Test noktaları tabloda belirtildiğinden başka nokta seçilmedi.</translation>
  </message>
  <message>
   <location filename="../core/geoid/fitting.py" />
   <source>Points set aside for testing: {count}.</source>
   <translation>Test için ayrılan nokta sayısı: {count}.</translation>
  </message>
  <message>
   <location filename="../core/geoid/fitting.py" />
   <source>The raster {name} has no value at {points}. Choose one that covers all the points, and check their CRS.</source>
   <translation>{name} rasterinin şu noktalarda değeri yok: {points}. Bütün noktaları kapsayan bir raster seçin ve noktaların KRS'sini kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/fitting.py" />
   <source>{layer} has {count} reference points. The multiquadric, inverse distance, collocation and the comparison of all methods take up to {limit}. Choose a polynomial, or thin the points or split the area.</source>
   <translation>{layer} katmanında {count} referans noktası var. Multikuadrik, ters uzaklık, kollokasyon ve bütün yöntemlerin karşılaştırması en çok {limit} nokta alır. Bir polinom seçin, noktaları seyreltin ya da bölgeyi parçalara ayırın.</translation>
  </message>
  <message>
   <location filename="../core/geoid/fitting.py" />
   <source>{layer} has {count} reference points at different places, and a surface that can be checked needs at least {needed}. Add points with both heights.</source>
   <translation>{layer} katmanında farklı yerlerde {count} referans noktası var; kontrol edilebilir bir yüzey için en az {needed} nokta gerekir. İki yüksekliği de bilinen noktalar ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/fitting.py" />
   <source>{layer}: the reference points are collinear, so the geoid's slope across their line is unknown. Add points to either side, and check for one with wrong coordinates.</source>
   <translation>{layer}: referans noktaları bir doğru üzerinde olduğundan jeoidin bu doğruya dik eğimi bilinmiyor. Doğrunun iki yanına nokta ekleyin ve koordinatı yanlış bir nokta olup olmadığını kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/fitting.py" />
   <source>Reference points at one place were merged into their mean: {points}.</source>
   <translation>Aynı yerdeki referans noktaları, ortalamaları alınarak birleştirildi: {points}.</translation>
  </message>
  <message>
   <location filename="../core/geoid/fitting.py" />
   <source>These test points stand on a reference point, so flatter the result: {points}.</source>
   <translation>Şu test noktaları bir referans noktasıyla çakıştığından sonucu olduğundan iyi gösteriyor: {points}.</translation>
  </message>
  <message>
   <location filename="../core/geoid/fitting.py" />
   <source>These test points lie outside the reference points' hull. They are flagged, and count in the statistics: {points}.</source>
   <translation>Şu test noktaları referans noktalarının dış sınırının dışında. İşaretlendiler ve istatistiklere katılıyorlar: {points}.</translation>
  </message>
  <message>
   <location filename="../core/geoid/fitting.py" />
   <source>Removed as blunders: {points}.</source>
   <translation>Kaba hatalı olduğu için çıkarılanlar: {points}.</translation>
  </message>
  <message>
   <location filename="../core/geoid/fitting.py" />
   <source>These reference points look like blunders, and are still in the fit: {points}. Check their heights, or have them removed (REMOVE_BLUNDERS).</source>
   <translation>Şu referans noktaları kaba hatalı görünüyor ve hâlâ hesaba katılıyor: {points}. Yüksekliklerini kontrol edin ya da 'Kaba hataları çıkar' (REMOVE_BLUNDERS) seçeneğini açın.</translation>
  </message>
  <message>
   <location filename="../core/geoid/grid.py" />
   <source>The raster {name} does not state its accuracy, so the sigma of N is assumed to be {sigma:g} m. Give it as the geoid's sigma (GEOID_SIGMA).</source>
   <translation>{name} rasteri doğruluğunu belirtmediğinden N için standart sapma {sigma:g} m varsayıldı. Bu değeri jeoit rasterinin standart sapması (GEOID_SIGMA) olarak verin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/grid.py" />
   <source>The raster {name} has values up to {value:.0f} at the points, which no geoid has. Choose a raster of geoid heights in metres, and check its no-data value.</source>
   <translation>{name} rasterinin noktalardaki değerleri {value:.0f} düzeyine varıyor; hiçbir jeoitte böyle değerler olmaz. Metre biriminde jeoit yükseklikleri içeren bir raster seçin ve “veri yok” değerini kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/grid.py" />
   <source>The raster {name} has more than {limit} cells around the points, too many to store in a model. Resample it to larger cells.</source>
   <translation>{name} rasterinin noktalar çevresindeki hücre sayısı {limit} sınırını aşıyor; bu kadarı modelde saklanamaz. Rasteri daha büyük hücrelerle yeniden örnekleyin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/heights.py" />
   <source>{layer} has no heights to convert. Give a field {field}, or name yours in the field names (FIELDS): {field}=COLUMN.</source>
   <translation>{layer} katmanında dönüştürülecek yükseklik yok. {field} alanını verin ya da kendi alanınızı alan adlarında (FIELDS) belirtin: {field}=SÜTUN.</translation>
  </message>
  <message>
   <location filename="../core/geoid/heights.py" />
   <source>{layer}, rows {rows}: no height or no position, so no result.</source>
   <translation>{layer}, satır {rows}: yükseklik ya da konum olmadığından sonuç yok.</translation>
  </message>
  <message>
   <location filename="../core/geoid/heights.py" />
   <source>Just outside the geoid's reference points, so extrapolated and flagged: {points}. Their error can be well above their sigma.</source>
   <translation>Jeoidin referans noktalarının hemen dışında kaldığından ekstrapolasyonla hesaplanıp işaretlenenler: {points}. Hataları standart sapmalarından çok büyük olabilir.</translation>
  </message>
  <message>
   <location filename="../core/geoid/heights.py" />
   <source>Outside the geoid, so left without a height: {points}. If they should be inside, check their CRS and the order of easting and northing.</source>
   <translation>Jeoidin dışında kaldığından yüksekliği hesaplanmayanlar: {points}. İçeride olmaları gerekiyorsa KRS'lerini, sağa ve yukarı değerlerin sırasını kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/heights.py" />
   <source>{layer} has no field {field}, and its CRS says that its Z is the other kind of height. Check the direction, or give that field.</source>
   <translation>{layer} katmanında {field} alanı yok ve KRS'sine göre Z değeri diğer türden bir yükseklik. Dönüşüm yönünü kontrol edin ya da bu alanı verin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/heights.py" />
   <source>{layer} has no field {field}, so its Z, or its height of unstated type, is taken for it. Check that it is that kind of height.</source>
   <translation>{layer} katmanında {field} alanı olmadığından yerine Z değeri ya da türü belirtilmemiş yüksekliği alındı. Yüksekliğin bu türden olduğunu kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/levelled/errors.py" />
   <source>Nothing checks the known orthometric height. Give a second one.</source>
   <translation>Bilinen ortometrik yüksekliğin kontrolü yok. İkinci bir yükseklik verin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/levelled/errors.py" />
   <source>The known orthometric heights agree with GNSS and the geoid within {spread:.0f} mm, as the sigmas allow.</source>
   <translation>Bilinen ortometrik yükseklikler, GNSS ve jeoitle {spread:.0f} mm içinde uyuşuyor; bu, standart sapmalara uygundur.</translation>
  </message>
  <message>
   <location filename="../core/geoid/levelled/errors.py" />
   <source>The known orthometric heights disagree with GNSS and the geoid by up to {spread:.0f} mm, {ratio:.1f} times what the sigmas allow. They were held, and the new heights' sigmas were multiplied by that. Check {stations} first.</source>
   <translation>Bilinen ortometrik yükseklikler, GNSS ve jeoitten {spread:.0f} mm kadar sapıyor; bu, standart sapmaların izin verdiğinin {ratio:.1f} katı. Bu yükseklikler sabit alındı ve yeni yüksekliklerin standart sapmaları bu katsayıyla çarpıldı. Önce şunları kontrol edin: {stations}.</translation>
  </message>
  <message>
   <location filename="../core/geoid/levelled/heights.py" />
   <source>Orthometric heights from baselines need a station inside the geoid whose h_ortho is known, and there is none. Give one, and check the CRS of the points.</source>
   <translation>Bazlardan ortometrik yükseklik hesabı için jeoidin içinde h_ortho değeri bilinen bir nokta gerekir, ancak hiç yok. Böyle bir nokta verin ve noktaların KRS'sini kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/levelled/heights.py" />
   <source>Orthometric heights follow ΔH = Δh − ΔN from the known heights of {stations}.</source>
   <translation>Ortometrik yükseklikler, şu noktaların bilinen yüksekliklerinden ΔH = Δh − ΔN ile hesaplandı: {stations}.</translation>
  </message>
  <message>
   <location filename="../core/geoid/levelled/heights.py" />
   <source>No baselines lead from a known H to {stations}, so they get no height.</source>
   <translation>Şu noktalar bazlarla bilinen bir H değerine bağlanmadığından yükseklikleri hesaplanmadı: {stations}.</translation>
  </message>
  <message>
   <location filename="../core/geoid/levelled/heights.py" />
   <source>ΔH = Δh − ΔN needs a GNSS solution without rotations or a scale.</source>
   <translation>ΔH = Δh − ΔN için dönüklüksüz ve ölçek bilinmeyeni olmayan bir GNSS çözümü gerekir.</translation>
  </message>
  <message>
   <location filename="../core/geoid/levelled/heights.py" />
   <source>No station has coordinates, so the network cannot be found on the geoid. Give the position of at least one.</source>
   <translation>Hiçbir noktanın koordinatı olmadığından ağın jeoit üzerindeki yeri bulunamıyor. En az bir noktanın konumunu verin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/levelled/heights.py" />
   <source>The geoid's positions are not in a GNSS frame. Its N is taken to be GNSS ellipsoidal height minus H all the same; if it is not, the heights are tilted.</source>
   <translation>Jeoidin konumları bir GNSS referans çerçevesinde değil. N yine de GNSS elipsoit yüksekliği eksi H olarak alındı; öyle değilse yüksekliklerde eğiklik oluşur.</translation>
  </message>
  <message>
   <location filename="../core/geoid/levelled/heights.py" />
   <source>For Δh, the unrotated GNSS solution was moved by {shift:.0f} m from {datum} into the GNSS frame, by “{name}”. Each metre of error in that tilts the heights by {tilt:.2f} ppm; the sigmas allow for {accuracy:g} m.</source>
   <translation>Δh için, döndürülmemiş GNSS çözümü “{name}” ile {datum} datumundan GNSS çerçevesine {shift:.0f} m ötelendi. Bundaki her bir metre hata yükseklikleri {tilt:.2f} ppm eğer; standart sapmalarda {accuracy:g} m hesaba katıldı.</translation>
  </message>
  <message>
   <location filename="../core/geoid/lookup.py" />
   <source>PROJ cannot bring heights from this datum to that of GNSS, so the geoid was taken to lie above the control's own ellipsoid.</source>
   <translation>PROJ yükseklikleri bu datumdan GNSS datumuna taşıyamıyor; bu yüzden jeoit, dayanak noktalarının kendi elipsoidine göre kabul edildi.</translation>
  </message>
  <message>
   <location filename="../core/geoid/methods.py" />
   <source>Automatic, with a comparison of all</source>
   <translation>Otomatik, hepsinin karşılaştırmasıyla</translation>
  </message>
  <message>
   <location filename="../core/geoid/methods.py" />
   <source>Linear polynomial</source>
   <translation>Lineer polinom</translation>
  </message>
  <message>
   <location filename="../core/geoid/methods.py" />
   <source>Quadratic polynomial</source>
   <translation>Kuadratik polinom</translation>
  </message>
  <message>
   <location filename="../core/geoid/methods.py" />
   <source>Cubic polynomial</source>
   <translation>Kübik polinom</translation>
  </message>
  <message>
   <location filename="../core/geoid/methods.py" />
   <source>Bilinear polynomial</source>
   <translation>Bilineer polinom</translation>
  </message>
  <message>
   <location filename="../core/geoid/methods.py" />
   <source>Biquadratic polynomial</source>
   <translation>Bikuadratik polinom</translation>
  </message>
  <message>
   <location filename="../core/geoid/methods.py" />
   <source>Bicubic polynomial</source>
   <translation>Bikübik polinom</translation>
  </message>
  <message>
   <location filename="../core/geoid/methods.py" />
   <source>Multiquadric</source>
   <translation>Multikuadrik</translation>
  </message>
  <message>
   <location filename="../core/geoid/methods.py" />
   <source>Inverse distance</source>
   <translation>Ters uzaklık</translation>
  </message>
  <message>
   <location filename="../core/geoid/methods.py" />
   <source>Least-squares collocation</source>
   <translation>En küçük karelerle kollokasyon</translation>
  </message>
  <message>
   <location filename="../core/geoid/methods.py" />
   <source>Inverse distance, k = {power}</source>
   <translation>Ters uzaklık, k = {power}</translation>
  </message>
  <message>
   <location filename="../core/geoid/methods.py" />
   <source>The trend must be one of the polynomials.</source>
   <translation>Trend, polinomlardan biri olmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/geoid/methods.py" />
   <source>The power of the inverse distance must be 1, 2, 3 or 4.</source>
   <translation>Ters uzaklığın üssü 1, 2, 3 ya da 4 olmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/geoid/methods.py" />
   <source>The smoothing constant cannot be negative.</source>
   <translation>Yumuşatma sabiti negatif olamaz.</translation>
  </message>
  <message>
   <location filename="../core/geoid/methods.py" />
   <source>At most half of the points can be set aside for testing.</source>
   <translation>Noktaların en çok yarısı test için ayrılabilir.</translation>
  </message>
  <message>
   <location filename="../core/geoid/model.py" />
   <source>The grid has {columns} × {rows} cells, and departs from the model by up to about {gap:.1f} mm. Smaller cells (CELL_SIZE) follow it more closely.</source>
   <translation>Grid {columns} × {rows} hücreden oluşuyor ve modelden en çok yaklaşık {gap:.1f} mm sapıyor. Daha küçük hücreler (CELL_SIZE) modele daha iyi uyar.</translation>
  </message>
  <message>
   <location filename="../core/geoid/model.py" />
   <source>Cells of {size:g} m would make a grid of more than {limit} cells. Choose larger cells.</source>
   <translation>{size:g} m boyutlu hücrelerle grid, {limit} hücre sınırını aşar. Daha büyük hücre seçin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/places.py" />
   <source>{layer} has no coordinates. Give it a point geometry, or the fields east and north, or lat and lon.</source>
   <translation>{layer} katmanında koordinat yok. Nokta geometrisi, east ve north alanlarını ya da lat ve lon alanlarını verin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/places.py" />
   <source>The points have no CRS, so they cannot be found on the geoid. Choose their CRS (POINTS_CRS).</source>
   <translation>Noktaların KRS'si olmadığından jeoit üzerindeki yerleri bulunamıyor. KRS'lerini (POINTS_CRS) seçin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/places.py" />
   <source>The geoid is in a local grid without a CRS, and the points have one. Fit the geoid again with its CRS, or give the points in the same local grid.</source>
   <translation>Jeoit, KRS'si olmayan yerel bir sistemde; noktaların ise KRS'si var. Jeoidi KRS'siyle yeniden hesaplayın ya da noktaları aynı yerel sistemde verin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/places.py" />
   <source>The points are in {points} and the geoid is in {geoid}. Positions were shifted to look N up, but heights were not: h must refer to the same ellipsoid and frame as N, as a rule those of GNSS.</source>
   <translation>Noktalar {points}, jeoit ise {geoid} sisteminde. N değerini bulmak için konumlar dönüştürüldü, yükseklikler dönüştürülmedi: h, N ile aynı elipsoide ve referans çerçevesine (genellikle GNSS'inkine) dayanmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/geoid/places.py" />
   <source>{layer}: the coordinates look like degrees, but are given as a plane's metres. Name the fields lon and lat, or give the layer its geographic CRS.</source>
   <translation>{layer}: koordinatlar dereceye benziyor, ancak metre birimli düzlem koordinat olarak verilmiş. Alanları lon ve lat olarak adlandırın ya da katmana coğrafi KRS'sini atayın.</translation>
  </message>
  <message>
   <location filename="../core/geoid/places.py" />
   <source>PROJ cannot take these points from {source} to {target}, so they cannot be found on the geoid. Check their CRS, or convert them first with a transformation of your own.</source>
   <translation>PROJ bu noktaları {source} sisteminden {target} sistemine dönüştüremediğinden jeoit üzerindeki yerleri bulunamıyor. KRS'lerini kontrol edin ya da önce kendi dönüşümünüzle dönüştürün.</translation>
  </message>
  <message>
   <location filename="../core/geoid/points.py" />
   <source>The surface is fitted in the plane of {crs}.</source>
   <translation>Yüzey {crs} düzleminde hesaplandı.</translation>
  </message>
  <message>
   <location filename="../core/geoid/points.py" />
   <source>{layer} has no point with both heights. Give the fields h_ell and h_ortho, or a field undulation with the geoid height N.</source>
   <translation>{layer} katmanında iki yüksekliği de olan nokta yok. h_ell ve h_ortho alanlarını ya da jeoit yüksekliği N için undulation alanını verin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/points.py" />
   <source>{layer}: {points} (rows {rows}) lack a height or a position, and are left out.</source>
   <translation>{layer}: {points} (satır {rows}), yüksekliği ya da konumu eksik olduğundan dışarıda bırakıldı.</translation>
  </message>
  <message>
   <location filename="../core/geoid/points.py" />
   <source>{layer}: {points} are at one place, but their geoid heights differ by {gap:.3f} m. Correct or delete one of them.</source>
   <translation>{layer}: {points} aynı yerde, ancak jeoit yükseklikleri {gap:.3f} m farklı. Birini düzeltin ya da silin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/points.py" />
   <source>{layer}: at {points} the given geoid height is not h − H. Check that h and H are not swapped, or remove one of the three fields.</source>
   <translation>{layer}: {points} için verilen jeoit yüksekliği h − H değerine eşit değil. h ile H'nin yer değiştirmediğini kontrol edin ya da üç alandan birini kaldırın.</translation>
  </message>
  <message>
   <location filename="../core/geoid/points.py" />
   <source>{layer}: h − H is about {found:.1f} m, but the geoid here is at about {expected:+.0f} m, so h and H look swapped. Exchange them in the field names (FIELDS). If they are right, give N itself in a field undulation instead.</source>
   <translation>{layer}: h − H yaklaşık {found:.1f} m, oysa burada jeoit yüksekliği yaklaşık {expected:+.0f} m; h ile H yer değiştirmiş görünüyor. Alan adlarında (FIELDS) yerlerini değiştirin. Doğru iseler bunların yerine undulation alanında doğrudan N değerini verin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/points.py" />
   <source>{layer}: N is about {found:.1f} m, but the geoid here is at about {expected:+.0f} m. Check its sign: N = h − H.</source>
   <translation>{layer}: N yaklaşık {found:.1f} m, oysa burada jeoit yüksekliği yaklaşık {expected:+.0f} m. İşaretini kontrol edin: N = h − H.</translation>
  </message>
  <message>
   <location filename="../core/geoid/points.py" />
   <source>{layer}: at {points} the geoid height has the opposite sign to the others', so h and H look swapped there. Correct those rows.</source>
   <translation>{layer}: {points} için jeoit yüksekliği diğerleriyle ters işaretli; buralarda h ile H yer değiştirmiş görünüyor. Bu satırları düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/points.py" />
   <source>{layer}: h − H is about {found:.1f} m, which is no geoid height. Check the two fields and their units, unless H is in a local height system.</source>
   <translation>{layer}: h − H yaklaşık {found:.1f} m; bu bir jeoit yüksekliği olamaz. H yerel bir yükseklik sisteminde değilse iki alanı ve birimlerini kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/reading.py" />
   <source>{table}: geoid heights from {field}.</source>
   <translation>{table}: jeoit yükseklikleri {field} alanından.</translation>
  </message>
  <message>
   <location filename="../core/geoid/reading.py" />
   <source>An earlier row gives this point another geoid height. Delete one of the two.</source>
   <translation>Önceki bir satır bu noktaya başka bir jeoit yüksekliği veriyor. İkisinden birini silin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/storage.py" />
   <source>The geoid model {name} is damaged. Fit it again.</source>
   <translation>{name} jeoit modeli bozuk. Yeniden hesaplayın.</translation>
  </message>
  <message>
   <location filename="../core/geoid/surfaces/collocation.py" />
   <source>The collocation cannot be solved. Choose another method.</source>
   <translation>Kollokasyon çözülemiyor. Başka bir yöntem seçin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/surfaces/interpolation.py" />
   <source>With a smoothing constant of {smoothing:g} m the multiquadric cannot be solved. Choose one below the spacing of the points.</source>
   <translation>{smoothing:g} m yumuşatma sabitiyle multikuadrik yüzey çözülemiyor. Nokta aralığından küçük bir değer seçin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/surfaces/polynomials.py" />
   <source>{method}: {terms} terms need at least {needed} reference points, and there are {count}. Add points or choose a simpler surface.</source>
   <translation>{method}: {terms} terim için en az {needed} referans noktası gerekir; {count} nokta var. Nokta ekleyin ya da daha basit bir yüzey seçin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/surfaces/polynomials.py" />
   <source>{method}: the reference points lie along a few lines or a curve, and do not determine the surface between them. Add points or choose a simpler surface.</source>
   <translation>{method}: referans noktaları birkaç doğru ya da bir eğri boyunca dizildiğinden aradaki yüzeyi belirlemiyor. Nokta ekleyin ya da daha basit bir yüzey seçin.</translation>
  </message>
  <message>
   <location filename="../core/geoid/validation.py" />
   <source>This surface claims a sigma of {claimed:.0f} mm, but between the points its error is probably about {expected:.0f} mm. Choose collocation, or add points.</source>
   <translation>Bu yüzey {claimed:.0f} mm standart sapma bildiriyor, ancak noktalar arasındaki hatası büyük olasılıkla {expected:.0f} mm dolayında. Kolokasyonu seçin ya da nokta ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/linalg/memory.py" />
   <source>This network needs about {needed:.1f} GB more memory, and {available:.1f} GB is free. Close other programs, or adjust it in parts.</source>
   <translation>Bu ağ için yaklaşık {needed:.1f} GB daha bellek gerekiyor; boş bellek {available:.1f} GB. Diğer programları kapatın ya da ağı bölümler hâlinde dengeleyin.</translation>
  </message>
  <message>
   <location filename="../core/network/approximate/heights.py" />
   <source>No observed station has a height, so the heights are local: {station} is near 0.</source>
   <translation>Ölçülen hiçbir noktanın yüksekliği olmadığından yükseklikler yereldir: {station} noktası yaklaşık 0 yüksekliğindedir.</translation>
  </message>
  <message>
   <location filename="../core/network/approximate/plane.py" />
   <source>Fewer than two stations have coordinates, so the result is in a local grid: its origin, direction and scale are arbitrary as far as nothing fixes them. It starts from {stations}.</source>
   <translation>Koordinatı olan nokta sayısı ikiden az olduğundan sonuç yerel bir sistemdedir: başlangıcı, yönü ve ölçeği, bunları belirleyen bir veri olmadıkça keyfîdir. Başlangıç: {stations}.</translation>
  </message>
  <message>
   <location filename="../core/network/approximate/plane.py" />
   <source>Distances alone may leave {stations} on either side of a line, and the network is too large to try both. Check them on the map, or give approximate coordinates.</source>
   <translation>Yalnızca kenarlarla {stations} bir doğrunun iki yanından birine düşebilir; ağ, ikisini de denemek için çok büyük. Bunları haritada kontrol edin ya da yaklaşık koordinat verin.</translation>
  </message>
  <message>
   <location filename="../core/network/approximate/plane.py" />
   <source>The observations fit {stations} in two places, one on either side of a line. Give approximate coordinates for them, or add an observation.</source>
   <translation>Ölçüler {stations} için bir doğrunun iki yanında iki ayrı konuma uyuyor. Yaklaşık koordinatlarını verin ya da bir ölçü ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/network/approximate/plane.py" />
   <source>The observations do not determine {stations}, or do not reach them step by step from points with coordinates. Add observations, give approximate coordinates, or leave their rows out.</source>
   <translation>Ölçüler şu noktaları belirlemiyor ya da koordinatı olan noktalardan adım adım bunlara ulaşmıyor: {stations}. Ölçü ekleyin, yaklaşık koordinat verin ya da satırlarını dışarıda bırakın.</translation>
  </message>
  <message>
   <location filename="../core/network/approximate/stations.py" />
   <source>{stations} have slope distances, but no zenith angle or height difference ties them to a known height. Give approximate heights, or give the distances as horizontal.</source>
   <translation>{stations} için eğik uzunluklar var, ancak bunları bilinen bir yüksekliğe bağlayan başucu açısı ya da yükseklik farkı yok. Yaklaşık yükseklikleri ya da uzunlukları yatay olarak verin.</translation>
  </message>
  <message>
   <location filename="../core/network/choices.py" />
   <source>{layer} has no rows with the ids {ids}, which are to be left out. Use the ids that the output shows.</source>
   <translation>{layer} katmanında, dışarıda bırakılması istenen {ids} numaralı satırlar yok. Çıktıda görünen numaraları kullanın.</translation>
  </message>
  <message>
   <location filename="../core/network/choices.py" />
   <source>Control points {stations} have no coordinates. Give them, or make them new points.</source>
   <translation>Şu dayanak noktalarının koordinatı yok: {stations}. Koordinatlarını verin ya da bunları yeni nokta yapın.</translation>
  </message>
  <message>
   <location filename="../core/network/correlated_control.py" />
   <source>{layer} correlates {count} points, and the limit is {limit}.</source>
   <translation>{layer}: {count} nokta korelasyonlu; sınır {limit}.</translation>
  </message>
  <message>
   <location filename="../core/network/correlated_control.py" />
   <source>{layer} is not used, because none of its points is fixed.</source>
   <translation>{layer} kullanılmadı, çünkü noktalarının hiçbiri sabit değil.</translation>
  </message>
  <message>
   <location filename="../core/network/correlated_control.py" />
   <source>{layer} is not used, because the baselines are the same solution, and nothing else was measured.</source>
   <translation>{layer} kullanılmadı, çünkü bazlar aynı çözümden geliyor ve başka ölçü yok.</translation>
  </message>
  <message>
   <location filename="../core/network/correlated_control.py" />
   <source>{layer} has covariances of {stations} with other points, but not their own. Add a row with the same id as first and second, or give their sigmas.</source>
   <translation>{layer}: şu noktaların başka noktalarla kovaryansı var, ama kendi kovaryansı yok: {stations}. first ve second alanları aynı olan bir satır ekleyin ya da standart sapmalarını verin.</translation>
  </message>
  <message>
   <location filename="../core/network/correlated_control.py" />
   <source>{layer}: the joint covariance of the fixed points is not positive definite. That of a free network never is: leave one of its points out, or adjust it on control.</source>
   <translation>{layer}: sabit noktaların ortak kovaryansı pozitif tanımlı değil. Serbest bir ağınki hiçbir zaman değildir: noktalarından birini çıkarın ya da ağı dayalı dengeleyin.</translation>
  </message>
  <message>
   <location filename="../core/network/correlated_control.py" />
   <source>The fixed points {stations} are weighted by the covariances in {layer}.</source>
   <translation>Şu sabit noktalar {layer} tablosundaki kovaryanslarla ağırlıklandırıldı: {stations}.</translation>
  </message>
  <message>
   <location filename="../core/network/correlated_control.py" />
   <source>{layer} names no point of the network. Use the ids of the points in first and second.</source>
   <translation>{layer} ağın hiçbir noktasını içermiyor. first ve second alanlarında nokta adlarını kullanın.</translation>
  </message>
  <message>
   <location filename="../core/network/correlated_control.py" />
   <source>{layer} has geocentric covariances, and the network is in a flat local space. Choose the CRS of the points (POINTS_CRS), or give the fields cee to chh.</source>
   <translation>{layer} jeosantrik kovaryanslar içeriyor, oysa ağ düz bir yerel uzayda. Noktaların KRS'sini seçin (POINTS_CRS) ya da cee … chh alanlarını verin.</translation>
  </message>
  <message>
   <location filename="../core/network/correlated_control.py" />
   <source>{count} baselines come from the same solution as the covariances in {layer}, and would count twice. They are left out, and all their ends are weighted control in their place.</source>
   <translation>{count} baz, {layer} tablosundaki kovaryanslarla aynı çözümden geliyor ve iki kez sayılırdı. Bu bazlar çıkarıldı; yerlerine bütün uç noktaları ağırlıklı dayanak noktası oldu.</translation>
  </message>
  <message>
   <location filename="../core/network/feet.py" />
   <source>{feet} of {one} is in feet, and {unstated} of {other} states no unit. Is it in feet or in metres? Write (ft) or (m) in its header, or in the field names (FIELDS).</source>
   <translation>{one} tablosundaki {feet} fit biriminde, {other} tablosundaki {unstated} ise birim belirtmiyor. Fit mi, metre mi? Başlığına ya da alan adlarına (FIELDS) (ft) ya da (m) yazın.</translation>
  </message>
  <message>
   <location filename="../core/network/gnss/build.py" />
   <source>No station in the network has coordinates, so its place on Earth was estimated from the directions of the baselines and may be hundreds of kilometres off. Use only the tests and the coordinate differences, or give one known point.</source>
   <translation>Ağdaki hiçbir noktanın koordinatı olmadığından ağın yeryüzündeki yeri bazların doğrultularından kestirildi ve yüzlerce kilometre hatalı olabilir. Yalnızca testleri ve koordinat farklarını kullanın ya da bilinen bir nokta verin.</translation>
  </message>
  <message>
   <location filename="../core/network/gnss/build.py" />
   <source>None of {stations} has a height, and baselines cannot be placed without one. Give h_ell or h_ortho for at least one point.</source>
   <translation>Şu noktaların hiçbirinin yüksekliği yok: {stations}. Yükseklik olmadan bazlar konumlandırılamaz. En az bir nokta için h_ell ya da h_ortho verin.</translation>
  </message>
  <message>
   <location filename="../core/network/gnss/control_fit.py" />
   <source>In {crs} the control points miss the baselines by about {misfit:.2f} m. Their coordinates may not be in that CRS, their ids may be mixed up, or a baseline has a gross blunder.</source>
   <translation>{crs} sisteminde dayanak noktaları bazlardan yaklaşık {misfit:.2f} m sapıyor. Koordinatlar bu KRS'de olmayabilir, numaralar karışmış olabilir ya da bir bazda büyük bir kaba hata vardır.</translation>
  </message>
  <message>
   <location filename="../core/network/gnss/control_fit.py" />
   <source>{layer}: in {crs} the control points miss the baselines by about {misfit:.2f} m. {cause}</source>
   <translation>{layer}: {crs} sisteminde dayanak noktaları bazlardan yaklaşık {misfit:.2f} m sapıyor. {cause}</translation>
  </message>
  <message>
   <location filename="../core/network/gnss/control_fit.py" />
   <source>The baselines put control points {stations} up to {distance:.0f} m from their given coordinates. Correct their coordinates or their ids, or release them.</source>
   <translation>Bazlara göre {stations} dayanak noktaları, verilen koordinatlarından {distance:.0f} m kadar uzakta. Koordinatlarını ya da numaralarını düzeltin veya bunları serbest bırakın.</translation>
  </message>
  <message>
   <location filename="../core/network/gnss/control_fit.py" />
   <source>They fit if latitude and longitude change places: swap those fields.</source>
   <translation>Enlem ile boylam yer değiştirince uyuşuyorlar: bu alanların yerini değiştirin.</translation>
  </message>
  <message>
   <location filename="../core/network/gnss/control_fit.py" />
   <source>They fit if easting and northing change places: swap those fields.</source>
   <translation>Sağa ve yukarı değerler yer değiştirince uyuşuyorlar: bu alanların yerini değiştirin.</translation>
  </message>
  <message>
   <location filename="../core/network/gnss/control_fit.py" />
   <source>They fit if they are in feet: choose a CRS in feet.</source>
   <translation>Birim fit alınınca uyuşuyorlar: fit birimli bir KRS seçin.</translation>
  </message>
  <message>
   <location filename="../core/network/gnss/control_fit.py" />
   <source>They fit as UTM coordinates (scale 0.9996) with central meridian {meridian:g}°: choose that CRS.</source>
   <translation>Orta meridyeni {meridian:g}° olan UTM koordinatları (ölçek 0.9996) olarak uyuşuyorlar: bu KRS'yi seçin.</translation>
  </message>
  <message>
   <location filename="../core/network/gnss/control_fit.py" />
   <source>They fit as Gauss-Krüger coordinates (scale 1) with central meridian {meridian:g}°: choose that CRS.</source>
   <translation>Orta meridyeni {meridian:g}° olan Gauss-Krüger koordinatları (ölçek 1) olarak uyuşuyorlar: bu KRS'yi seçin.</translation>
  </message>
  <message>
   <location filename="../core/network/gnss/control_fit.py" />
   <source>The zone is probably wrong: they fit with central meridian {meridian:g}°. Choose the CRS of that zone.</source>
   <translation>Dilim büyük olasılıkla yanlış: {meridian:g}° orta meridyeniyle uyuşuyorlar. Bu dilimin KRS'sini seçin.</translation>
  </message>
  <message>
   <location filename="../core/network/gnss/datum_parameters.py" />
   <source>The control does not determine three rotations and a scale. Fix at least three points that surround the network, or do not estimate the datum parameters.</source>
   <translation>Dayanak noktaları üç dönüklüğü ve ölçeği belirlemiyor. Ağı çevreleyen en az üç noktayı sabit alın ya da 'Üç dönüklük ve bir ölçek kestir' seçeneğini kapatın.</translation>
  </message>
  <message>
   <location filename="../core/network/kinds/angle.py" />
   <source>Angle</source>
   <translation>Açı</translation>
  </message>
  <message>
   <location filename="../core/network/kinds/azimuth.py" />
   <source>Azimuth</source>
   <translation>Azimut</translation>
  </message>
  <message>
   <location filename="../core/network/kinds/base.py" />
   <source>Group {name}</source>
   <translation>Grup {name}</translation>
  </message>
  <message>
   <location filename="../core/network/kinds/baseline.py" />
   <source>Baseline</source>
   <translation>Baz</translation>
  </message>
  <message>
   <location filename="../core/network/kinds/baseline.py" />
   <source>Baselines, horizontal</source>
   <translation>Bazlar, yatay</translation>
  </message>
  <message>
   <location filename="../core/network/kinds/baseline.py" />
   <source>Baselines, vertical</source>
   <translation>Bazlar, düşey</translation>
  </message>
  <message>
   <location filename="../core/network/kinds/direction.py" />
   <source>Direction</source>
   <translation>Doğrultu</translation>
  </message>
  <message>
   <location filename="../core/network/kinds/distance.py" />
   <source>Distance</source>
   <translation>Kenar</translation>
  </message>
  <message>
   <location filename="../core/network/kinds/height_difference.py" />
   <source>Height difference</source>
   <translation>Yükseklik farkı</translation>
  </message>
  <message>
   <location filename="../core/network/kinds/position.py" />
   <source>Control point</source>
   <translation>Dayanak noktası</translation>
  </message>
  <message>
   <location filename="../core/network/kinds/prior.py" />
   <source>Datum parameter</source>
   <translation>Datum parametresi</translation>
  </message>
  <message>
   <location filename="../core/network/kinds/slope_distance.py" />
   <source>Slope distance</source>
   <translation>Eğik uzunluk</translation>
  </message>
  <message>
   <location filename="../core/network/kinds/vertical_distance.py" />
   <source>Vertical distance</source>
   <translation>Düşey uzunluk</translation>
  </message>
  <message>
   <location filename="../core/network/kinds/zenith.py" />
   <source>Zenith angle</source>
   <translation>Başucu açısı</translation>
  </message>
  <message>
   <location filename="../core/network/levelling.py" />
   <source>Control points {stations} have no height, so they count as new points.</source>
   <translation>Şu dayanak noktaları, yükseklikleri olmadığından yeni nokta sayıldı: {stations}.</translation>
  </message>
  <message>
   <location filename="../core/network/levelling.py" />
   <source>The sigma of one kilometre of levelling must be greater than zero.</source>
   <translation>Bir kilometrelik nivelmanın standart sapması sıfırdan büyük olmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/network/levelling.py" />
   <source>{layer} has neither sigmas nor lengths, so every row was given {sigma:g} mm.</source>
   <translation>{layer} katmanında ne standart sapma ne de uzunluk olduğundan her satır için {sigma:g} mm alındı.</translation>
  </message>
  <message>
   <location filename="../core/network/levelling.py" />
   <source>{layer}, row {row}: it has neither a sigma nor a length, though other rows do. Fill in 'sigma' or 'length_km'.</source>
   <translation>{layer}, satır {row}: diğer satırların aksine ne standart sapması ne de uzunluğu var. 'sigma' ya da 'length_km' alanını doldurun.</translation>
  </message>
  <message>
   <location filename="../core/network/levelling.py" />
   <source>Rows without a sigma were given {sigma:g} mm × √km.</source>
   <translation>Standart sapması olmayan satırlar için {sigma:g} mm × √km alındı.</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/build.py" />
   <source>The points have a CRS, so they are in no local grid. Leave the height of the local grid (GRID_HEIGHT) empty.</source>
   <translation>Noktaların KRS'si var; yani yerel sistemde değiller. Yerel sistemin yüksekliğini (GRID_HEIGHT) boş bırakın.</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/build.py" />
   <source>The points' geoid heights and deflections are not used, because the network is in a flat local space. Choose the CRS of the points (POINTS_CRS).</source>
   <translation>Ağ düz bir yerel uzayda olduğundan noktaların jeoit yükseklikleri ve çekül sapmaları kullanılmadı. Noktaların KRS'sini seçin (POINTS_CRS).</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/build.py" />
   <source>The points have no CRS, and the baselines are not east, north and up in their grid. GNSS baselines are geocentric: choose the CRS of the points (POINTS_CRS).</source>
   <translation>Noktaların KRS'si yok ve bazlar onların sisteminde doğu, kuzey ve yukarı bileşenleri değil. GNSS bazları jeosantriktir: noktaların KRS'sini seçin (POINTS_CRS).</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/build.py" />
   <source>The points have no CRS, so the vectors were taken as east, north and up, but they look geocentric. If they are GNSS baselines, choose the CRS of the points (POINTS_CRS).</source>
   <translation>Noktaların KRS'si olmadığından vektörler doğu, kuzey ve yukarı olarak alındı; ancak jeosantrik görünüyorlar. GNSS bazı iseler noktaların KRS'sini seçin (POINTS_CRS).</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/build.py" />
   <source>Without a CRS, dx, dy and dz of the vectors are east, north and up.</source>
   <translation>KRS olmadığından vektörlerin dx, dy ve dz değerleri doğu, kuzey ve yukarı bileşenleridir.</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/build.py" />
   <source>Azimuths were taken as astronomic, from true north. If they are from grid north, say so (GRID_AZIMUTHS).</source>
   <translation>Azimutlar astronomik, yani coğrafi kuzeyden kabul edildi. Grid kuzeyinden iseler bunu belirtin (GRID_AZIMUTHS).</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/build.py" />
   <source>Azimuths from grid north need points in a projected CRS.</source>
   <translation>Grid kuzeyinden azimutlar için noktalar projeksiyonlu bir KRS'de olmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/geoid_heights.py" />
   <source>The network lies outside the geoid. Check the CRS of the points and the order of easting and northing, or choose another geoid.</source>
   <translation>Ağ jeoidin dışında kalıyor. Noktaların KRS'sini ve sağa ile yukarı değerlerinin sırasını denetleyin ya da başka bir jeoit seçin.</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/geoid_heights.py" />
   <source>{stations} lie outside the geoid. Their N was extrapolated from the other stations, and their sigma of h_ortho allows for that.</source>
   <translation>Şu noktalar jeoidin dışında: {stations}. N değerleri diğer noktalardan dış değerlemeyle bulundu; h_ortho standart sapmaları bunu içerir.</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/geoid_heights.py" />
   <source>The sigma of the points' geoid heights is assumed to be {sigma:g} m. Give it as the geoid's sigma (GEOID_SIGMA).</source>
   <translation>Noktaların jeoit yüksekliklerinin standart sapması {sigma:g} m kabul edildi. Bunu jeoidin standart sapması olarak verin (GEOID_SIGMA).</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/geoid_heights.py" />
   <source>{stations} have no geoid_n, so theirs was interpolated from the other points.</source>
   <translation>Şu noktaların geoid_n değeri olmadığından diğer noktalardan enterpole edildi: {stations}.</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/geoid_heights.py" />
   <source>The geoid was laid onto h − H of the control points {stations}, so that both their heights hold.</source>
   <translation>İki yükseklikleri de korunsun diye jeoit, şu dayanak noktalarının h − H farkına oturtuldu: {stations}.</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/geoid_heights.py" />
   <source>h − H of {station} is {misfit:+.3f} m from what the other control suggests, and bends the geoid. Check both its heights, or empty the doubtful one.</source>
   <translation>{station}: h − H, diğer dayanak noktalarının gösterdiğinden {misfit:+.3f} m farklı ve jeoidi büküyor. İki yüksekliğini de denetleyin ya da kuşkulu olanı boş bırakın.</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/given.py" />
   <source>The heights of {stations} are of unstated type, and are not used. Give them in the field h_ell or h_ortho.</source>
   <translation>Şu noktaların yüksekliklerinin türü belirtilmediğinden kullanılmadı: {stations}. Bunları h_ell ya da h_ortho alanında verin.</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/given.py" />
   <source>The geometry's Z is taken as the orthometric height. If it is not, give a field h_ell or h_ortho.</source>
   <translation>Geometrinin Z değeri ortometrik yükseklik olarak alındı. Öyle değilse h_ell ya da h_ortho alanını verin.</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/start.py" />
   <source>No observed station has a position, and GNSS baselines can only be joined to sights or levelling where the vertical is known. Give one station's approximate coordinates, to about 30 m, and their CRS.</source>
   <translation>Ölçülen hiçbir noktanın konumu yok; oysa GNSS bazları total station ölçüleri ya da nivelmanla ancak düşey doğrultu biliniyorsa birleştirilebilir. Bir noktanın yaklaşık koordinatlarını (30 m kadar doğrulukla) ve KRS'sini verin.</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/start.py" />
   <source>No observed station has a position, so the network cannot be put on the Earth. Check that the points and the measurements use the same ids.</source>
   <translation>Ölçülen hiçbir noktanın konumu olmadığından ağ yeryüzüne yerleştirilemiyor. Noktalarda ve ölçülerde aynı adların kullanıldığını denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/start.py" />
   <source>Reducing distances needs heights, and the points have none. Give their heights, or the mean height of the network.</source>
   <translation>Kenarları indirgemek için yükseklik gerekir, ancak noktaların yüksekliği yok. Yüksekliklerini ya da ağın ortalama yüksekliğini verin.</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/start.py" />
   <source>No observed station has a height, so the network was put at sea level. Each 6 m that this is off changes its size by 1 ppm.</source>
   <translation>Ölçülen hiçbir noktanın yüksekliği olmadığından ağ deniz düzeyine kondu. Buradaki her 6 m hata ağın boyutunu 1 ppm değiştirir.</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/start.py" />
   <source>No observed station has a height, so the heights are local: their mean is {height:g} m.</source>
   <translation>Ölçülen hiçbir noktanın yüksekliği olmadığından yükseklikler yereldir: ortalamaları {height:g} m.</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/start.py" />
   <source>{stations} are only levelled, so their positions are as listed, and not adjusted.</source>
   <translation>Şu noktalar yalnızca nivelmanla ölçüldüğünden konumları dengelenmedi, listedeki gibidir: {stations}.</translation>
  </message>
  <message>
   <location filename="../core/network/mixed/start.py" />
   <source>{stations} have no height, so their distances were taken at that of a neighbour. Each 6 m that this is off changes them by 1 ppm.</source>
   <translation>Şu noktaların yüksekliği olmadığından kenarları komşu bir noktanın yüksekliğinde alındı: {stations}. Buradaki her 6 m hata kenarları 1 ppm değiştirir.</translation>
  </message>
  <message>
   <location filename="../core/network/model.py" />
   <source>The heights of {stations} form an island: no observation ties them to a control point. Observe a link, give one of them a fixed height, or leave their rows out.</source>
   <translation>Şu noktaların yükseklikleri ağdan kopuk: {stations}. Hiçbir ölçü bunları bir dayanak noktasına bağlamıyor. Bir bağlantı ölçün, birine sabit yükseklik verin ya da satırlarını dışarıda bırakın.</translation>
  </message>
  <message>
   <location filename="../core/network/model.py" />
   <source>Stations {stations} form an island with no datum: no observation ties them to a control point. Observe a link, make one of them fixed, or leave their rows out.</source>
   <translation>Şu noktalar ağdan kopuk ve datumları yok: {stations}. Hiçbir ölçü bunları bir dayanak noktasına bağlamıyor. Bir bağlantı ölçün, birini sabit alın ya da satırlarını dışarıda bırakın.</translation>
  </message>
  <message>
   <location filename="../core/network/options/baseline_model.py" />
   <source>The scale factors of the sigmas must be greater than zero.</source>
   <translation>Standart sapma katsayıları sıfırdan büyük olmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/network/options/baseline_model.py" />
   <source>The factors for the sigmas have no effect, because no baseline has a covariance. Change the default sigmas in mm + ppm instead.</source>
   <translation>Hiçbir bazın kovaryansı olmadığından standart sapma katsayılarının etkisi yok. Bunların yerine mm + ppm biçimindeki varsayılan standart sapmaları değiştirin.</translation>
  </message>
  <message>
   <location filename="../core/network/options/baseline_model.py" />
   <source>Some baselines have no covariance, and the default precision is zero. Give a default in mm + ppm.</source>
   <translation>Bazı bazların kovaryansı yok ve varsayılan duyarlık sıfır. mm + ppm biçiminde bir varsayılan verin.</translation>
  </message>
  <message>
   <location filename="../core/network/options/baseline_model.py" />
   <source>Baselines without a covariance: {count}. They were given {horizontal:g} mm + {horizontal_ppm:g} ppm horizontally and {vertical:g} mm + {vertical_ppm:g} ppm vertically.</source>
   <translation>Kovaryansı olmayan baz sayısı: {count}. Bunlar için yatayda {horizontal:g} mm + {horizontal_ppm:g} ppm, düşeyde {vertical:g} mm + {vertical_ppm:g} ppm alındı.</translation>
  </message>
  <message>
   <location filename="../core/network/options/baseline_model.py" />
   <source>{layer} names no sessions, so correlations cannot be limited to them. Add a 'session' field, or use all correlations.</source>
   <translation>{layer} katmanında oturum belirtilmediğinden korelasyonlar oturumlarla sınırlanamaz. Bir 'session' alanı ekleyin ya da bütün korelasyonları kullanın.</translation>
  </message>
  <message>
   <location filename="../core/network/plane_points.py" />
   <source>The points have only ellipsoidal heights, so the result is in h_ell. Measured height differences follow the geoid, whose slope is ignored.</source>
   <translation>Noktaların yalnızca elipsoit yükseklikleri olduğundan sonuç h_ell alanındadır. Ölçülen yükseklik farkları jeoide göredir; jeoidin eğimi göz ardı edildi.</translation>
  </message>
  <message>
   <location filename="../core/network/plane_points.py" />
   <source>The heights are orthometric, so the ellipsoidal ones of {stations} are not used.</source>
   <translation>Yükseklikler ortometrik olduğundan şu noktaların elipsoit yükseklikleri kullanılmadı: {stations}.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/build.py" />
   <source>The control does not determine a scale for the distances. Fix at least two points, or do not estimate the scale.</source>
   <translation>Dayanak noktaları kenarlar için bir ölçek belirlemiyor. En az iki noktayı sabit alın ya da 'Kenarlar için ölçek kestir' seçeneğini kapatın.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/build.py" />
   <source>The network does not determine an additive constant for the distances. Measure between fixed points or along a line in parts, or do not estimate it.</source>
   <translation>Ağ, kenarlar için bir toplam sabiti belirlemiyor. Sabit noktalar arasında ya da bir doğru boyunca parça parça kenar ölçün ya da sabiti kestirmeyin.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/face_errors.py" />
   <source>{kind}: the two faces show an instrument error of {error:+.1f} mgon, which is allowed for.</source>
   <translation>{kind}: iki dürbün durumu {error:+.1f} mgon alet hatası gösteriyor; bu hata hesaba katıldı.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/placeholders.py" />
   <source>The new points {stations} are listed at 0, 0 or on top of another point, so their approximate coordinates were derived from the observations.</source>
   <translation>Şu yeni noktalar 0, 0 koordinatıyla ya da başka bir noktanın üzerinde verildiğinden yaklaşık koordinatları ölçülerden hesaplandı: {stations}.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/reduction.py" />
   <source>The points are in {crs}, which is no local grid. Leave the height of the local grid (GRID_HEIGHT) empty, and switch the reduction on (REDUCE).</source>
   <translation>Noktalar {crs} sisteminde; bu bir yerel sistem değil. Yerel sistemin yüksekliğini (GRID_HEIGHT) boş bırakın ve indirgemeyi açın (REDUCE).</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/reduction.py" />
   <source>The observations were taken as measured, and reduced to a local grid at a height of {height:g} m.</source>
   <translation>Ölçüler ölçüldüğü gibi kabul edildi ve {height:g} m yükseklikteki yerel sisteme indirgendi.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/reduction.py" />
   <source>Reducing to the map plane needs a projected CRS, and the points have none. Choose the CRS of the points, give the height of the local grid (GRID_HEIGHT), or switch the reduction off.</source>
   <translation>Projeksiyon düzlemine indirgeme, projeksiyonlu bir KRS gerektirir; noktaların ise KRS'si yok. Noktaların KRS'sini seçin, yerel sistemin yüksekliğini verin (GRID_HEIGHT) ya da indirgemeyi kapatın.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/reduction.py" />
   <source>No geoid height is given, so the distances were reduced to sea level and not to the ellipsoid. Each 6 m of geoid height changes them by 1 ppm.</source>
   <translation>Jeoit yüksekliği verilmediğinden kenarlar elipsoide değil, deniz seviyesine indirgendi. Her 6 m jeoit yüksekliği kenarları 1 ppm değiştirir.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/reduction.py" />
   <source>The observations were taken as measured, and reduced to the ellipsoid and to {crs}.</source>
   <translation>Ölçüler ham değer sayıldı; elipsoide ve {crs} düzlemine indirgendi.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/reduction.py" />
   <source>With the reduction on, azimuths count from true north.</source>
   <translation>İndirgeme açıkken azimutlar coğrafi kuzeyden başlar.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/reduction.py" />
   <source>{crs} is not in metres, and the observations are. Convert the points to a CRS in metres first.</source>
   <translation>Ölçüler metre biriminde, {crs} ise değil. Önce noktaları metre birimli bir KRS'ye dönüştürün.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/reduction.py" />
   <source>The axes of {crs} mirror the ground, so angles would turn the wrong way. Convert the points to a CRS with axes east and north first.</source>
   <translation>{crs} sisteminin eksenleri arazinin ayna görüntüsünü verdiğinden açılar ters yönde döner. Önce noktaları, eksenleri doğuya ve kuzeye bakan bir KRS'ye dönüştürün.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/reduction.py" />
   <source>The axes of {crs} point west and south, so azimuths count from grid south. If yours count from north, add half a turn to them.</source>
   <translation>{crs} sisteminin eksenleri batıya ve güneye baktığından azimutlar grid güneyinden başlar. Azimutlarınız kuzeyden başlıyorsa bunlara yarım tur (200 gon ya da 180°) ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/reduction.py" />
   <source>The points' own heights, of about {height:.0f} m, were used for the reduction, and not the mean height (MEAN_HEIGHT). If they are site heights, give the points their heights above sea level.</source>
   <translation>İndirgemede ortalama yükseklik (MEAN_HEIGHT) değil, noktaların yaklaşık {height:.0f} m olan kendi yükseklikleri kullanıldı. Bunlar şantiye kotuysa noktalara deniz düzeyinden yüksekliklerini verin.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/reduction.py" />
   <source>Stations without a height: {count}. Their distances were reduced from the mean of the others, {height:.0f} m; each 6 m that this is off changes them by 1 ppm.</source>
   <translation>Yüksekliği olmayan nokta sayısı: {count}. Bunların kenarları diğer noktaların ortalama yüksekliğiyle ({height:.0f} m) indirgendi; bu yükseklikteki her 6 m hata kenarları 1 ppm değiştirir.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/reduction.py" />
   <source>In {crs}, lengths here differ from those on the ground by {ppm:+.0f} ppm ({error:+.0f} mm), which is more than their sigma, and no reduction is on. Switch it on unless the distances are already reduced.</source>
   <translation>{crs} sisteminde buradaki uzunluklar arazidekilerden {ppm:+.0f} ppm ({error:+.0f} mm) farklı; bu, standart sapmalarından büyük ve indirgeme kapalı. Kenarlar önceden indirgenmediyse 'Ölçüleri projeksiyon düzlemine indirge' seçeneğini açın.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/reduction.py" />
   <source>The Earth's curvature changes the zenith angles by more than their sigma ({drop:.0f} mm in height on the longest sight), and it is not applied. Switch on curvature and refraction unless the angles are already corrected.</source>
   <translation>Yer eğriliği başucu açılarını standart sapmalarından fazla değiştiriyor (en uzun gözlemde yükseklikte {drop:.0f} mm), ancak düzeltme uygulanmıyor. Açılar önceden düzeltilmediyse 'Yer eğriliği ve refraksiyonu uygula' seçeneğini açın.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/special_sights.py" />
   <source>{layer}: rows {rows} are plumb sights. Each counts twice, as a tilt towards east and one towards north.</source>
   <translation>{layer}: şu satırlar çekül doğrultusundaki gözlemlerdir: {rows}. Her biri, doğuya ve kuzeye birer eğim olarak iki kez sayılır.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/special_sights.py" />
   <source>{layer}: the directions in rows {rows} are not used, since their zenith angle points straight up or down. If it only stands for no reading, leave it empty.</source>
   <translation>{layer}: başucu açıları tam yukarıyı ya da aşağıyı gösterdiğinden şu satırlardaki doğrultular kullanılmadı: {rows}. Bu değer yalnızca okuma yapılmadığını gösteriyorsa hücreyi boş bırakın.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/special_sights.py" />
   <source>{stations}: azimuth marks, which get no coordinates.</source>
   <translation>{stations}: semt noktaları; bunlara koordinat hesaplanmaz.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/special_sights.py" />
   <source>These points are sighted from one station only, without a distance, and get no coordinates: {stations}. If they should, check their names or add a distance. If they are known, give them the role fixed.</source>
   <translation>Şu noktalara yalnızca bir noktadan, kenar ölçülmeden bakıldığından koordinat hesaplanmadı: {stations}. Hesaplanması gerekiyorsa adlarını kontrol edin ya da bir kenar ekleyin. Bilinen noktalarsa rollerini fixed yapın.</translation>
  </message>
  <message>
   <location filename="../core/network/terrestrial/weights.py" />
   <source>Rows without a sigma: {count}. Angles were given {angle:g} mgon, distances {distance:g} mm + {ppm:g} ppm, and height differences {height:g} mm.</source>
   <translation>Standart sapması olmayan satır sayısı: {count}. Açılar için {angle:g} mgon, kenarlar için {distance:g} mm + {ppm:g} ppm, yükseklik farkları için {height:g} mm alındı.</translation>
  </message>
  <message>
   <location filename="../core/quality/settings.py" />
   <source>A significance level of {level:g} is not usable. Give one above 0 and at most 0.5, such as 0.05.</source>
   <translation>{level:g} yanılma olasılığı kullanılamaz. 0'dan büyük ve en çok 0.5 olan bir değer verin; örneğin 0.05.</translation>
  </message>
  <message>
   <location filename="../core/quality/settings.py" />
   <source>δ₀ and the a priori degrees of freedom must be greater than zero.</source>
   <translation>δ₀ ve öncül serbestlik derecesi sıfırdan büyük olmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/records/identifiers.py" />
   <source>There are no stations called {ids}. Correct the list of ids.</source>
   <translation>{ids} numaralı nokta yok. Numara listesini düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/records/identifiers.py" />
   <source>These ids are the same number and are taken as one station: {ids}.</source>
   <translation>Şu numaralar aynı sayı olduğundan tek nokta sayıldı: {ids}.</translation>
  </message>
  <message>
   <location filename="../core/records/identifiers.py" />
   <source>These ids differ only by letter case, spacing or zeros, and are taken as different stations: {ids}. If they are one, spell them alike.</source>
   <translation>Şu numaralar yalnızca büyük-küçük harf, boşluk ya da sıfırlarla ayrılıyor ve farklı noktalar sayıldı: {ids}. Aynı nokta iseler aynı biçimde yazın.</translation>
  </message>
  <message>
   <location filename="../core/records/known_positions.py" />
   <source>{stations}: no ellipsoidal height is given, so the orthometric one stands in for it (h = H). The adjusted h_ell is then off by about the geoid height.</source>
   <translation>{stations}: elipsoit yüksekliği verilmediğinden yerine ortometrik yükseklik alındı (h = H). Dengelenmiş h_ell bu durumda yaklaşık jeoit yüksekliği kadar hatalıdır.</translation>
  </message>
  <message>
   <location filename="../core/records/known_positions.py" />
   <source>{layer}: the coordinates of {stations} are not near the Earth's surface in {crs}. Check the CRS, the units, the zone prefix, and the order of easting and northing.</source>
   <translation>{layer}: {stations} için verilen koordinatlar {crs} sisteminde yeryüzüne yakın değil. KRS'yi, birimleri, dilim numarasını, sağa ve yukarı değerlerin sırasını kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/records/known_positions.py" />
   <source>{layer} has eastings and northings but no projected CRS. Choose it as the CRS of the points (POINTS_CRS).</source>
   <translation>{layer} katmanında sağa ve yukarı değerler var, ancak projeksiyonlu KRS yok. Bunu noktaların KRS'si (POINTS_CRS) olarak seçin.</translation>
  </message>
  <message>
   <location filename="../core/records/known_positions.py" />
   <source>{stations}: the geometry's Z is taken as the ellipsoidal height. If it is not, give a field h_ell or h_ortho.</source>
   <translation>{stations}: geometrinin Z değeri elipsoit yüksekliği olarak alındı. Öyle değilse h_ell ya da h_ortho alanını verin.</translation>
  </message>
  <message>
   <location filename="../core/records/mixed.py" />
   <source>Give at least one table of measurements: baselines, observations or levelling.</source>
   <translation>En az bir ölçü tablosu verin: bazlar, total station ölçüleri ya da nivelman.</translation>
  </message>
  <message>
   <location filename="../core/records/mixed.py" />
   <source>The tables share ids, so those of baselines begin with B: and those of levelling with L:.</source>
   <translation>Tablolarda ortak numaralar olduğundan bazlarınkinin başına B:, nivelmanınkinin başına L: eklendi.</translation>
  </message>
  <message>
   <location filename="../core/records/stored.py" />
   <source>The file {path} does not exist. Check its name.</source>
   <translation>{path} dosyası yok. Adını kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/records/stored.py" />
   <source>{path} is larger than {limit} MB, the limit for a saved file.</source>
   <translation>{path}, kayıtlı dosyalar için sınır olan {limit} MB boyutunu aşıyor.</translation>
  </message>
  <message>
   <location filename="../core/records/stored.py" />
   <source>{source} is not a JSON file, or is cut short. Choose a file that Nirengi saved.</source>
   <translation>{source} bir JSON dosyası değil ya da yarıda kesilmiş. Nirengi'nin kaydettiği bir dosya seçin.</translation>
  </message>
  <message>
   <location filename="../core/records/stored.py" />
   <source>{source} is not a “{expected}” file. Choose a file that was saved as one.</source>
   <translation>{source} bir “{expected}” dosyası değil. Bu türde kaydedilmiş bir dosya seçin.</translation>
  </message>
  <message>
   <location filename="../core/records/stored.py" />
   <source>{source} has version {found} of its format, and this Nirengi reads up to version {version}. Update Nirengi.</source>
   <translation>{source} dosyasının biçim sürümü {found}; bu Nirengi ise en çok {version} sürümünü okur. Nirengi'yi güncelleyin.</translation>
  </message>
  <message>
   <location filename="../core/records/stored.py" />
   <source>{source} is damaged: its entry “{key}” is missing or wrong. Save the file again.</source>
   <translation>{source} bozuk: “{key}” girdisi eksik ya da yanlış. Dosyayı yeniden kaydedin.</translation>
  </message>
  <message>
   <location filename="../core/tables/baselines.py" />
   <source>The vector is zero or longer than the Earth's diameter. Check its unit.</source>
   <translation>Vektör sıfır ya da Yer'in çapından uzun. Birimini kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/tables/baselines.py" />
   <source>The baseline's covariance is not positive definite. Check the order of its elements (xx, xy, xz, yy, yz, zz), and that they have enough digits.</source>
   <translation>Bazın kovaryans matrisi pozitif tanımlı değil. Elemanların sırasını (xx, xy, xz, yy, yz, zz) ve yeterli basamakla yazıldığını kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/tables/baselines.py" />
   <source>This must be greater than zero. Correct it.</source>
   <translation>Bu değer sıfırdan büyük olmalıdır. Düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/tables/baselines.py" />
   <source>A correlation lies between -1 and 1.</source>
   <translation>Korelasyon -1 ile 1 arasında olur.</translation>
  </message>
  <message>
   <location filename="../core/tables/baselines.py" />
   <source>This header has no unit, though {other} has. Give the unit in each.</source>
   <translation>{other} başlığında birim var, bu başlıkta yok. Birimi her başlıkta verin.</translation>
  </message>
  <message>
   <location filename="../core/tables/baselines.py" />
   <source>{table} has cofactors (qxx and so on) but no field m0. They are taken as covariances.</source>
   <translation>{table} tablosunda kofaktörler (qxx vb.) var, ancak m0 alanı yok. Bunlar kovaryans olarak alındı.</translation>
  </message>
  <message>
   <location filename="../core/tables/baselines.py" />
   <source>No single baseline of {table} has this id. Correct it.</source>
   <translation>Bu numara {table} tablosunda tek bir baza karşılık gelmiyor. Düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/tables/baselines.py" />
   <source>This baseline has no valid covariance of its own. Give it one.</source>
   <translation>Bu bazın kendi geçerli kovaryansı yok. Kovaryansını verin.</translation>
  </message>
  <message>
   <location filename="../core/tables/baselines.py" />
   <source>A baseline's own covariance belongs in the table of baselines. Delete this row.</source>
   <translation>Bir bazın kendi kovaryansı baz tablosunda yer alır. Bu satırı silin.</translation>
  </message>
  <message>
   <location filename="../core/tables/baselines.py" />
   <source>This pair is given twice. Keep one of its rows.</source>
   <translation>Bu çift iki kez verilmiş. Satırlardan yalnızca birini bırakın.</translation>
  </message>
  <message>
   <location filename="../core/tables/baselines.py" />
   <source>The joint covariance of these two baselines is not positive definite. Check the unit, and that a row of the block is a component of the first baseline.</source>
   <translation>Bu iki bazın ortak kovaryans matrisi pozitif tanımlı değil. Birimi ve blok satırlarının birinci bazın bileşenlerine karşılık geldiğini kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/angles.py" />
   <source>This angle cannot be in the chosen unit. Check the value and the angle unit (ANGLE_UNIT).</source>
   <translation>Bu açı seçilen birimde olamaz. Değeri ve açı birimini (ANGLE_UNIT) kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/angles.py" />
   <source>A quadrant bearing is at most a right angle, as in N82-52-29.9E. Correct it.</source>
   <translation>Bölgeli semt, N82-52-29.9E örneğindeki gibi en çok bir dik açıdır. Değeri düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/angles.py" />
   <source>Sigmas have the unit of the values (seconds for degrees-minutes-seconds), and these are then far from any instrument's. State their units in the header, as in sigma (cc/mm) or sigma (sec/m).</source>
   <translation>Standart sapmalar, değerlerin biriminde (derece-dakika-saniye için saniye) okunur; bu durumda buradakiler hiçbir alete uymuyor. Birimlerini başlıkta sigma (cc/mm) ya da sigma (sec/m) gibi belirtin.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/faces.py" />
   <source>{table}: the two faces are {half} apart, so the angles are not in the chosen unit. Change the angle unit (ANGLE_UNIT).</source>
   <translation>{table}: iki dürbün durumu arasındaki fark {half} olduğundan açılar seçilen birimde değil. Açı birimini (ANGLE_UNIT) değiştirin.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/faces.py" />
   <source>{table}: {count} zenith angles in the second face were turned to the first.</source>
   <translation>{table}: ikinci durumda ölçülen {count} başucu açısı birinci duruma çevrildi.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/faces.py" />
   <source>{table}: {count} directions in the second face were turned to the first.</source>
   <translation>{table}: ikinci durumdaki {count} doğrultu birinci duruma çevrildi.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/faces.py" />
   <source>{table}: rows {rows} follow a reading in the second face, and were taken as the first face. If they are not, their points lie on the opposite side: add a field face.</source>
   <translation>{table}: şu satırlar ikinci durumdaki bir okumanın ardından geliyor ve birinci durum kabul edildi: {rows}. Öyle değilse noktaları ters tarafta kalır: face adlı bir alan ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/levels.py" />
   <source>A row has an intermediate sight or a foresight, not both. Move one.</source>
   <translation>Bir satırda ya orta okuma ya da ileri okuma bulunur; ikisi birden olmaz. Birini taşıyın.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/levels.py" />
   <source>No backsight comes before this reading. Fill it in.</source>
   <translation>Bu okumadan önce bir geri okuma yok. Geri okumayı girin.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/levels.py" />
   <source>The row goes from a point to itself. Correct one end.</source>
   <translation>Satırın başlangıç ve bitiş noktası aynı. Uçlardan birini düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/levels.py" />
   <source>The point of this backsight has no name. Fill it in.</source>
   <translation>Bu geri okumanın yapıldığı noktanın adı yok. Adı girin.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/levels.py" />
   <source>The set-up before this one has no foresight. Fill it in.</source>
   <translation>Bundan önceki kurulumun ileri okuması yok. İleri okumayı girin.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/levels.py" />
   <source>{table}, row {row}: the set-up closes on {point} with {error:+.0f} mm, so its intermediate sights may be as far off. Check the readings.</source>
   <translation>{table}, satır {row}: kurulum {point} noktasında {error:+.0f} mm farkla kapanıyor; orta okumaları da bu kadar hatalı olabilir. Okumaları kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/levels.py" />
   <source>{table}: the turning points {points} come again, and count as new points each time. Give one another name if it is a mark.</source>
   <translation>{table}: şu değişim noktaları yeniden geçiyor ve her seferinde yeni bir nokta sayıldı: {points}. Kalıcı bir nokta olana başka bir ad verin.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/levels.py" />
   <source>No staff is this long in metres. Correct the reading, or state the unit in the header, as in backsight (mm).</source>
   <translation>Metre olarak bu uzunlukta bir mira yoktur. Okumayı düzeltin ya da birimi başlıkta belirtin: geri (mm) gibi.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/readings.py" />
   <source>{table} has neither the fields type and value, nor a column for each reading. Its columns are: {columns}. Rename them, or name them in the field names (FIELDS), as in direction=COLUMN; zenith=COLUMN; slope_distance=COLUMN.</source>
   <translation>{table} tablosunda ne type ve value alanları ne de her okuma için ayrı bir sütun var. Sütunları: {columns}. Bunları yeniden adlandırın ya da alan adlarında (FIELDS) şöyle belirtin: direction=SÜTUN; zenith=SÜTUN; slope_distance=SÜTUN.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/readings.py" />
   <source>The type must be one of: {names}.</source>
   <translation>Tür şunlardan biri olmalıdır: {names}.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/readings.py" />
   <source>{table}: {columns} follow from the other readings of their rows, and are not used there.</source>
   <translation>{table}: şu sütunlar, satırlarındaki diğer okumalardan türetildiğinden o satırlarda kullanılmadı: {columns}.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/readings.py" />
   <source>{table}: the column {column} stands beside vertical angles, so it was read as slope distances. Name it slope_distance or horizontal_distance to settle this.</source>
   <translation>{table}: {column} sütunu düşey açıların yanında olduğundan eğik uzunluk olarak okundu. Kesinleştirmek için adını slope_distance ya da horizontal_distance yapın.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/readings.py" />
   <source>A zenith angle is counted from the zenith and cannot be negative.</source>
   <translation>Başucu açısı başucundan ölçülür ve negatif olamaz.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/readings.py" />
   <source>The face must be 1 or 2, or I or II.</source>
   <translation>Dürbün durumu 1 ya da 2 (I ya da II) olmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/readings.py" />
   <source>{table}: the zenith angles are all close to the plumb line. If they count from the horizon, give them the type or header elevation_angle.</source>
   <translation>{table}: başucu açılarının hepsi çekül doğrultusuna yakın. Ufuktan ölçülmüşlerse türünü ya da başlığını elevation_angle yapın.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/readings.py" />
   <source>{table}: as zenith angles, the vertical angles would all be close to the plumb line, so they were counted from the horizon, positive upwards. Give them the type or header elevation_angle to settle this.</source>
   <translation>{table}: düşey açılar başucu açısı olsaydı hepsi çekül doğrultusuna yakın olurdu; bu yüzden ufuktan, yukarı doğru artı olarak alındı. Kesinleştirmek için türünü ya da başlığını elevation_angle yapın.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/set_ups.py" />
   <source>{table} has no field {fields}, so 0 was taken, but these unused columns look like such heights: {columns}. If they are, name them in the field names (FIELDS), as in {field}={column}.</source>
   <translation>{table} tablosunda {fields} alanı olmadığından 0 alındı, ancak kullanılmayan şu sütunlar bu yüksekliklere benziyor: {columns}. Öyleyse alan adlarında (FIELDS) belirtin: {field}={column} gibi.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/set_ups.py" />
   <source>{table}: {field} is empty in rows {rows}, beside heights that are filled in, and was taken as 0. Fill it in, with 0 where that is meant.</source>
   <translation>{table}: başka yükseklikler doluyken {field} şu satırlarda boş ve 0 alındı: {rows}. Alanı doldurun; sıfır kastediliyorsa 0 yazın.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/set_ups.py" />
   <source>{table}: a height_difference runs from mark to mark, so hi and ht are not applied in rows {rows}. If the values run from the instrument to the target, give them the type vertical_distance.</source>
   <translation>{table}: height_difference zeminden zemine olduğundan şu satırlarda hi ve ht uygulanmadı: {rows}. Değerler aletten hedefe ise türlerini vertical_distance yapın.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/sets.py" />
   <source>{table}: the circle has a new zero at rows {rows}, so a new set begins there.</source>
   <translation>{table}: şu satırlarda yatay dairenin sıfırı değiştiğinden yeni bir silsile başlıyor: {rows}.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/sets.py" />
   <source>{table}: the backsight reads differently in rows {rows}, so a new set was begun there. Nothing else confirms this: check the reading, and fill in the field set.</source>
   <translation>{table}: şu satırlarda geri bakış farklı okunduğundan yeni bir silsile başlatıldı: {rows}. Bunu doğrulayan başka bir şey yok: okumayı kontrol edin ve set alanını doldurun.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/sets.py" />
   <source>{table}: a station is set up again at rows {rows}. The network only fits with a new set there, so one was begun. Fill in the field set to settle this.</source>
   <translation>{table}: şu satırlarda alet aynı noktaya yeniden kurulmuş: {rows}. Ağ ancak orada yeni bir silsileyle uyuştuğundan yeni silsile başlatıldı. Kesinleştirmek için set alanını doldurun.</translation>
  </message>
  <message>
   <location filename="../core/tables/books/sets.py" />
   <source>{table}, row {row}: {target} was read from {station} before, with another direction. If a new round or set-up begins here, give each its own value in the field set. Otherwise correct the reading or the name.</source>
   <translation>{table}, satır {row}: {station} noktasından {target} noktasına daha önce başka bir doğrultu okunmuş. Burada yeni bir silsile ya da kurulum başlıyorsa her birine set alanında ayrı bir değer verin. Değilse okumayı ya da adı düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/tables/campaigns.py" />
   <source>By their dates, {first} comes before {second}, which was given first. The displacements count from {first}.</source>
   <translation>Tarihlerine göre {first} kampanyası, ilk verilen {second} kampanyasından öncedir. Yer değiştirmeler {first} kampanyasından başlar.</translation>
  </message>
  <message>
   <location filename="../core/tables/campaigns.py" />
   <source>The campaigns {names} have no date, so all are taken in the order in which they appear.</source>
   <translation>{names} kampanyalarının tarihi olmadığından hepsi tablodaki sırasıyla alındı.</translation>
  </message>
  <message>
   <location filename="../core/tables/campaigns.py" />
   <source>The campaigns have no dates, so {first} was taken as the earlier and {second} as the later. If that is wrong, every sign is.</source>
   <translation>Kampanyaların tarihi olmadığından {first} önceki, {second} sonraki sayıldı. Bu yanlışsa bütün işaretler terstir.</translation>
  </message>
  <message>
   <location filename="../core/tables/campaigns.py" />
   <source>{table} does not say to which campaign its rows belong, though {other} does. Give it the field epoch too.</source>
   <translation>{other} satırlarının hangi kampanyaya ait olduğunu belirtiyor, {table} ise belirtmiyor. Ona da epoch alanını ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/tables/campaigns.py" />
   <source>Name the campaign of this row.</source>
   <translation>Bu satırın kampanyasını yazın.</translation>
  </message>
  <message>
   <location filename="../core/tables/campaigns.py" />
   <source>{table}: rows without a campaign, such as row {row}, were counted to the campaign above them.</source>
   <translation>{table}: kampanyası yazılmamış satırlar (örneğin satır {row}) üstlerindeki kampanyaya sayıldı.</translation>
  </message>
  <message>
   <location filename="../core/tables/campaigns.py" />
   <source>No single campaign has the two ids of this row. Correct them, or name the campaign in the field epoch.</source>
   <translation>Bu satırdaki iki numara tek bir kampanyada birlikte bulunmuyor. Düzeltin ya da kampanyayı epoch alanına yazın.</translation>
  </message>
  <message>
   <location filename="../core/tables/cells.py" />
   <source>{table} has no rows. Check the file, and the layer's filter and selection.</source>
   <translation>{table} tablosunda satır yok. Dosyayı, katmanın filtresini ve seçimini kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/tables/cells.py" />
   <source>{table} has no field {name}. Its columns are: {columns}. Rename one, or name it in the field names (FIELDS): {name}=COLUMN.</source>
   <translation>{table} tablosunda {name} alanı yok. Sütunları: {columns}. Birini yeniden adlandırın ya da alan adlarında (FIELDS) belirtin: {name}=SÜTUN.</translation>
  </message>
  <message>
   <location filename="../core/tables/cells.py" />
   <source>{table}, row {row}, field {field}, value {value}: {problem}</source>
   <translation>{table}, satır {row}, alan {field}, değer {value}: {problem}</translation>
  </message>
  <message>
   <location filename="../core/tables/cells.py" />
   <source>A value is needed here. Fill it in or delete the row.</source>
   <translation>Burada bir değer gerekli. Doldurun ya da satırı silin.</translation>
  </message>
  <message>
   <location filename="../core/tables/cells.py" />
   <source>Write 1 or 0.</source>
   <translation>1 ya da 0 yazın.</translation>
  </message>
  <message>
   <location filename="../core/tables/cells.py" />
   <source>{table}, field {field}: the unit in the header is unknown, or does not suit all the rows. Write one such as (m), (mm), (mm2) or (gon), or (cc/mm) for angles and lengths together, in the header or in the field names (FIELDS).</source>
   <translation>{table}, alan {field}: başlıktaki birim bilinmiyor ya da bütün satırlara uymuyor. Başlığa ya da alan adlarına (FIELDS) (m), (mm), (mm2), (gon) gibi bir birim, açı ve uzunluklar bir aradaysa (cc/mm) yazın.</translation>
  </message>
  <message>
   <location filename="../core/tables/cells.py" />
   <source>This is not an angle. Write a number, or degrees, minutes and seconds as in 39-55-12.3, with minutes and seconds below 60.</source>
   <translation>Bu bir açı değil. Bir sayı ya da 39-55-12.3 gibi derece, dakika ve saniye yazın; dakika ve saniye 60'tan küçük olmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/tables/cells.py" />
   <source>{table}: these columns are not used: {columns}.</source>
   <translation>{table}: şu sütunlar kullanılmıyor: {columns}.</translation>
  </message>
  <message>
   <location filename="../core/tables/cells.py" />
   <source>{table}: the column {column} is not used, though it seems to describe the precision or the units. Rename it, or name it in the field names (FIELDS).</source>
   <translation>{table}: {column} sütunu duyarlığı ya da birimleri belirtiyor gibi görünüyor, ancak kullanılmıyor. Yeniden adlandırın ya da alan adlarında (FIELDS) belirtin.</translation>
  </message>
  <message>
   <location filename="../core/tables/cells.py" />
   <source>This is not a finite number. Correct it or leave it empty.</source>
   <translation>Bu sonlu bir sayı değil. Düzeltin ya da boş bırakın.</translation>
  </message>
  <message>
   <location filename="../core/tables/cells.py" />
   <source>The table uses both points and commas in numbers, so this one is unclear. Write all with one decimal mark, or set the decimal mark (DECIMAL_MARK) if the other groups thousands.</source>
   <translation>Tablodaki sayılarda hem nokta hem virgül kullanıldığından bu sayı belirsiz. Hepsini aynı ondalık ayırıcıyla yazın; işaretlerden biri binlik ayırıcıysa ondalık ayırıcıyı (DECIMAL_MARK) ayarlayın.</translation>
  </message>
  <message>
   <location filename="../core/tables/control.py" />
   <source>The control has eastings and northings, and the points have none. Choose the CRS of the control (CONTROL_CRS).</source>
   <translation>Dayanak noktalarının sağa ve yukarı değerleri var, noktaların ise yok. Dayanak noktalarının KRS'sini seçin (CONTROL_CRS).</translation>
  </message>
  <message>
   <location filename="../core/tables/control.py" />
   <source>The fixed points are weighted, by {horizontal:g} mm in east and in north and {vertical:g} mm in height. At 0 mm they are held.</source>
   <translation>Sabit noktalar ağırlıklıdır: sağa ve yukarı değerlerde {horizontal:g} mm, yükseklikte {vertical:g} mm. 0 mm'de sabit tutulurlar.</translation>
  </message>
  <message>
   <location filename="../core/tables/control.py" />
   <source>The control is in another CRS or form of coordinates than {stations} of {table}, which are control too. Give their coordinates with the rest, or release them.</source>
   <translation>Dayanak noktalarının KRS'si ya da koordinat biçimi, {table} tablosunda yine dayanak olan {stations} noktalarınınkinden farklı. Bunların koordinatlarını da diğerleriyle birlikte verin ya da bunları serbest bırakın.</translation>
  </message>
  <message>
   <location filename="../core/tables/coordinates.py" />
   <source>{table}: x and y are not clearly geocentric, and in a plane either can be the northing. Set the plane axes (PLANE_AXES), or rename them east and north.</source>
   <translation>{table}: x ve y'nin jeosantrik olduğu açık değil; düzlemde ise ikisi de yukarı değer olabilir. Düzlem eksenlerini (PLANE_AXES) ayarlayın ya da sütunları east ve north olarak adlandırın.</translation>
  </message>
  <message>
   <location filename="../core/tables/coordinates.py" />
   <source>{table} is in {own}, but its coordinates are taken to be in {chosen}, as POINTS_CRS says. They are not transformed.</source>
   <translation>{table} {own} sisteminde, ancak koordinatları POINTS_CRS uyarınca {chosen} sisteminde sayıldı. Koordinatlar dönüştürülmedi.</translation>
  </message>
  <message>
   <location filename="../core/tables/coordinates.py" />
   <source>These geocentric x, y, z are not near the Earth's surface. Check all three.</source>
   <translation>Bu jeosantrik x, y, z değerleri yeryüzüne yakın değil. Üçünü de kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/tables/coordinates.py" />
   <source>{table} has plane coordinates, but {crs} is not projected. Choose their projected CRS (POINTS_CRS), or none for a local grid.</source>
   <translation>{table} tablosunda düzlem koordinatlar var, ancak {crs} bir projeksiyon sistemi değil. Koordinatların projeksiyonlu KRS'sini (POINTS_CRS) seçin; yerel sistem için boş bırakın.</translation>
  </message>
  <message>
   <location filename="../core/tables/coordinates.py" />
   <source>{table} has plane coordinates, but its CRS, {crs}, is not projected. They are taken as a local grid; give their CRS in POINTS_CRS.</source>
   <translation>{table} tablosunda düzlem koordinatlar var, ancak KRS'si ({crs}) bir projeksiyon sistemi değil. Koordinatlar yerel sistemde sayıldı; KRS'lerini POINTS_CRS ile verin.</translation>
  </message>
  <message>
   <location filename="../core/tables/coordinates.py" />
   <source>This is out of range for a longitude or latitude in degrees. Correct it.</source>
   <translation>Bu değer, derece biriminde bir boylam ya da enlem için aralık dışında. Düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/tables/coordinates.py" />
   <source>{table} has latitudes and longitudes but no CRS, so they are taken as WGS 84. If they are on another datum, give it in POINTS_CRS.</source>
   <translation>{table} tablosunda enlem ve boylamlar var, ancak KRS yok; WGS 84 sayıldılar. Başka bir datumda iseler POINTS_CRS ile belirtin.</translation>
  </message>
  <message>
   <location filename="../core/tables/coordinates.py" />
   <source>The point's geometry cannot be in the layer's CRS. Set the right CRS.</source>
   <translation>Noktanın geometrisi katmanın KRS'sinde olamaz. Doğru KRS'yi ayarlayın.</translation>
  </message>
  <message>
   <location filename="../core/tables/coordinates.py" />
   <source>The other points are given by {fields}, and one table takes one form of coordinates. Convert this point, or empty these cells.</source>
   <translation>Diğer noktalar {fields} ile verilmiş; bir tabloda tek tür koordinat olur. Bu noktayı dönüştürün ya da bu hücreleri boşaltın.</translation>
  </message>
  <message>
   <location filename="../core/tables/correlations.py" />
   <source>{table} needs either the geocentric covariances cxx to czz, or cee to chh along east, north and height.</source>
   <translation>{table}: ya jeosantrik cxx … czz kovaryansları ya da doğu, kuzey ve yükseklik yönlerinde cee … chh gerekir.</translation>
  </message>
  <message>
   <location filename="../core/tables/correlations.py" />
   <source>A point's own covariance must be symmetric. Check the order of its elements.</source>
   <translation>Bir noktanın kendi kovaryansı simetrik olmalıdır. Elemanların sırasını denetleyin.</translation>
  </message>
  <message>
   <location filename="../core/tables/correlations.py" />
   <source>No single observation of {table} has this id. Correct it.</source>
   <translation>{table} tablosunda bu numarayı taşıyan tek bir ölçü yok. Numarayı düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/tables/dates.py" />
   <source>This is no date. Write it as 2024-06-30 or 30.06.2024, or as the year 2024.5.</source>
   <translation>Bu bir tarih değil. 2024-06-30 ya da 30.06.2024 biçiminde veya 2024.5 gibi yıl olarak yazın.</translation>
  </message>
  <message>
   <location filename="../core/tables/dates.py" />
   <source>{table}: dates such as {value} were read with the day first. If the month comes first, write them as 2024-06-30.</source>
   <translation>{table}: {value} gibi tarihler önce gün gelecek biçimde okundu. Önce ay geliyorsa 2024-06-30 biçiminde yazın.</translation>
  </message>
  <message>
   <location filename="../core/tables/fields.py" />
   <source>{entry} in the field names (FIELDS) is not understood. Write the standard name, = and your column, as in: id=Point name; sx=Std X (mm).</source>
   <translation>Alan adlarındaki (FIELDS) {entry} anlaşılamadı. Standart adı, = işaretini ve sütununuzu yazın; örneğin: id=Nokta adı; sx=Std X (mm).</translation>
  </message>
  <message>
   <location filename="../core/tables/fields.py" />
   <source>{table}: the columns {columns} could each be the field {name}. Rename one, or say which in the field names (FIELDS): {name}={first}.</source>
   <translation>{table}: {columns} sütunlarının her biri {name} alanı olabilir. Birini yeniden adlandırın ya da hangisi olduğunu alan adlarında (FIELDS) belirtin: {name}={first}.</translation>
  </message>
  <message>
   <location filename="../core/tables/fields.py" />
   <source>{table} has no column {column}, which the field names (FIELDS) give for {name}. Its columns are: {columns}. If the entry is for another table, begin it with that table's name and a point, as in: points.id=Marker; pairs.from=Portal.</source>
   <translation>{table} tablosunda, alan adlarında (FIELDS) {name} için verilen {column} sütunu yok. Sütunları: {columns}. Bu girdi başka bir tablo içinse başına o tablonun adını ve bir nokta koyun; örneğin: points.id=Nokta; pairs.from=Portal.</translation>
  </message>
  <message>
   <location filename="../core/tables/files/any_file.py" />
   <source>{table} is empty. Choose a table that has rows.</source>
   <translation>{table} boş. Satırı olan bir tablo seçin.</translation>
  </message>
  <message>
   <location filename="../core/tables/files/any_file.py" />
   <source>{file} has several sheets: {sheets}. Load the one you mean as a layer, or add |layername=SHEET to the path.</source>
   <translation>{file} dosyasında birden çok sayfa var: {sheets}. İstediğinizi katman olarak yükleyin ya da dosya yoluna |layername=SAYFA ekleyin.</translation>
  </message>
  <message>
   <location filename="../core/tables/files/any_file.py" />
   <source>{file} has no rows in a sheet {sheet}. Its sheets are: {sheets}.</source>
   <translation>{file} dosyasında satır içeren bir {sheet} sayfası yok. Sayfaları: {sheets}.</translation>
  </message>
  <message>
   <location filename="../core/tables/files/delimited.py" />
   <source>{file}, line {line}: the line is longer than {limit} characters, which is the limit.</source>
   <translation>{file}, satır {line}: satır, {limit} karakterlik sınırdan uzun.</translation>
  </message>
  <message>
   <location filename="../core/tables/files/delimited.py" />
   <source>{file}, line {line}: a quotation mark is not closed properly. Mend the line.</source>
   <translation>{file}, satır {line}: bir tırnak işareti düzgün kapatılmamış. Satırı düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/tables/files/delimited.py" />
   <source>{file}, line {line}: there are {found} cells but {expected} columns. Put a cell that holds the separator in quotes; with decimal commas, separate by semicolons.</source>
   <translation>{file}, satır {line}: {expected} sütuna karşılık {found} hücre var. Ayırıcı içeren hücreyi tırnak içine alın; ondalık virgül kullanıyorsanız hücreleri noktalı virgülle ayırın.</translation>
  </message>
  <message>
   <location filename="../core/tables/files/delimited.py" />
   <source>{file}, line {line}: there are only {found} cells for {expected} columns. Complete the line, or write - for each empty cell.</source>
   <translation>{file}, satır {line}: {expected} sütuna karşılık yalnızca {found} hücre var. Satırı tamamlayın ya da her boş hücre için - yazın.</translation>
  </message>
  <message>
   <location filename="../core/tables/files/delimited.py" />
   <source>{file}: these lines end early, and their last cells are taken as empty: {lines}. Check that they are not cut off.</source>
   <translation>{file}: şu satırlar erken bitiyor ve son hücreleri boş sayıldı: {lines}. Kesilmiş olmadıklarını kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/tables/files/markup.py" />
   <source>{file}, line {line}: the XML is nested deeper than {depth} levels or has more than {count} elements, which are the limits.</source>
   <translation>{file}, satır {line}: XML, {depth} iç içe düzey ya da {count} öğe sınırını aşıyor.</translation>
  </message>
  <message>
   <location filename="../core/tables/files/markup.py" />
   <source>{file}, line {line}: XML that declares or uses its own entities is refused, because they can be abused. Write their values out.</source>
   <translation>{file}, satır {line}: kendi varlıklarını (entity) tanımlayan ya da kullanan XML, kötüye kullanılabileceği için kabul edilmez. Değerlerini açık olarak yazın.</translation>
  </message>
  <message>
   <location filename="../core/tables/files/markup.py" />
   <source>{file}, line {line}: the XML is malformed or cut short ({reason}).</source>
   <translation>{file}, satır {line}: XML bozuk ya da yarıda kesilmiş ({reason}).</translation>
  </message>
  <message>
   <location filename="../core/tables/files/workbook.py" />
   <source>{file} is larger than the limit of {limit} MB. Split it.</source>
   <translation>{file}, {limit} MB sınırını aşıyor. Dosyayı bölün.</translation>
  </message>
  <message>
   <location filename="../core/tables/files/workbook.py" />
   <source>{file} is damaged or is not an XLSX workbook. Save it again as XLSX or CSV.</source>
   <translation>{file} bozuk ya da bir XLSX çalışma kitabı değil. XLSX ya da CSV olarak yeniden kaydedin.</translation>
  </message>
  <message>
   <location filename="../core/tables/files/workbook.py" />
   <source>{table} has {count} hidden rows. They were read too.</source>
   <translation>{table} tablosunda {count} gizli satır var. Bunlar da okundu.</translation>
  </message>
  <message>
   <location filename="../core/tables/lines.py" />
   <source>{table}: {feet} is in feet, and {other} states no unit. Is it in feet or in metres? Write (ft) or (m) in its header, or in the field names (FIELDS).</source>
   <translation>{table}: {feet} fit biriminde, {other} ise birim belirtmiyor. Fit mi, metre mi? Başlığına ya da alan adlarına (FIELDS) (ft) ya da (m) yazın.</translation>
  </message>
  <message>
   <location filename="../core/tables/lines.py" />
   <source>{table}: several rows share the ids {ids}. All are used, each with its position in the table added to the id.</source>
   <translation>{table}: {ids} numaraları birden çok satırda geçiyor. Hepsi, numarasına tablodaki sırası eklenerek kullanıldı.</translation>
  </message>
  <message>
   <location filename="../core/tables/lines.py" />
   <source>{table}: the field {field} was read in metres, and a typical sigma is then {sigma:.3g} m. If it is in millimetres, say so in the header, as in sx (mm) or cxx (mm2).</source>
   <translation>{table}: {field} alanı metre olarak okundu; bu durumda tipik standart sapma {sigma:.3g} m oluyor. Milimetre ise başlıkta sx (mm) ya da cxx (mm2) gibi belirtin.</translation>
  </message>
  <message>
   <location filename="../core/tables/observations.py" />
   <source>{table}: a typical section is {length:.0f} km long. If the field {field} is in metres, say so in the header, as in length (m).</source>
   <translation>{table}: tipik bir hattın uzunluğu {length:.0f} km. {field} alanı metre ise başlıkta length (m) gibi belirtin.</translation>
  </message>
  <message>
   <location filename="../core/tables/observations.py" />
   <source>An angle needs its backsight in the field back. Fill it in.</source>
   <translation>Açı için back alanında geri bakış noktası gerekir. Alanı doldurun.</translation>
  </message>
  <message>
   <location filename="../core/tables/observations.py" />
   <source>An angle needs three different points. Correct the backsight.</source>
   <translation>Açı için üç farklı nokta gerekir. Geri bakış noktasını düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/tables/plane_coordinates.py" />
   <source>{table}: the unit of {crs} is the {unit}. The coordinates were converted to metres, and results are in the same projection in metres. Heights and measurements are metres unless their headers say otherwise.</source>
   <translation>{table}: {crs} sisteminin birimi {unit}. Koordinatlar metreye çevrildi; sonuçlar aynı projeksiyonda, metre birimindedir. Başlıklarında başka bir birim yoksa yükseklikler ve ölçüler metre sayılır.</translation>
  </message>
  <message>
   <location filename="../core/tables/plane_coordinates.py" />
   <source>This easting does not lie in {crs}. Check the CRS, the zone prefix, and that east and north are not swapped.</source>
   <translation>Bu sağa değer {crs} sisteminin dışında kalıyor. KRS'yi, dilim numarasını ve sağa ile yukarı değerlerin yer değiştirmediğini kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/tables/plane_coordinates.py" />
   <source>{table}: the zone prefix of {count} eastings was changed to suit {crs}.</source>
   <translation>{table}: {count} sağa değerin dilim numarası {crs} sistemine uyacak biçimde değiştirildi.</translation>
  </message>
  <message>
   <location filename="../core/tables/plane_coordinates.py" />
   <source>{table}: the coordinate fields, which are used, lie up to {gap:.0f} m from the points on the map. If they are not in {crs}, give their CRS in POINTS_CRS.</source>
   <translation>{table}: kullanılan koordinat alanları, haritadaki noktalardan {gap:.0f} m kadar uzağa düşüyor. {crs} sisteminde değillerse KRS'lerini POINTS_CRS ile verin.</translation>
  </message>
  <message>
   <location filename="../core/tables/point_geoid.py" />
   <source>No geoid is so far from the ellipsoid. Give N in metres.</source>
   <translation>Hiçbir jeoit elipsoitten bu kadar uzak değildir. N değerini metre olarak verin.</translation>
  </message>
  <message>
   <location filename="../core/tables/point_geoid.py" />
   <source>No deflection of the vertical is so large. Give it in arc seconds.</source>
   <translation>Hiçbir çekül sapması bu kadar büyük değildir. Derece saniyesi olarak verin.</translation>
  </message>
  <message>
   <location filename="../core/tables/point_geoid.py" />
   <source>{table}: deflections of the vertical towards north from {north}, and towards east from {east}.</source>
   <translation>{table}: çekül sapmasının kuzey bileşeni {north}, doğu bileşeni {east} alanından.</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>The role must be fixed, datum, new or test.</source>
   <translation>Rol fixed, datum, new ya da test olmalıdır.</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>{table}: the ids are taken from {field}, which only counts the rows. If they are in {other}, put id={other} in the field names (FIELDS).</source>
   <translation>{table}: nokta numaraları, yalnızca satırları sayan {field} alanından alındı. Numaralar {other} alanındaysa alan adlarına (FIELDS) id={other} yazın.</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>{table} has no horizontal coordinates.</source>
   <translation>{table} tablosunda yatay koordinat yok.</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>a local grid</source>
   <translation>yerel sistem</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>{table}: the coordinates are the geometry's, in {crs}.</source>
   <translation>{table}: koordinatlar geometriden alındı ({crs}).</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>{table}: geocentric coordinates from {fields}; datum of {crs}.</source>
   <translation>{table}: jeosantrik koordinatlar {fields} alanlarından; datum: {crs}.</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>{table}: easting and northing from {fields}, in {crs}.</source>
   <translation>{table}: sağa ve yukarı değerler {fields} alanlarından ({crs}).</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>{table}: longitude and latitude from {fields}; datum of {crs}.</source>
   <translation>{table}: boylam ve enlem {fields} alanlarından; datum: {crs}.</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>{table}: ellipsoidal heights from {field}.</source>
   <translation>{table}: elipsoit yükseklikleri {field} alanından.</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>{table}: orthometric heights from {field}.</source>
   <translation>{table}: ortometrik yükseklikler {field} alanından.</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>{table}: heights of unstated type from {field}.</source>
   <translation>{table}: türü belirtilmemiş yükseklikler {field} alanından.</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>{table}: H is taken as the orthometric height, but every header is in capitals. If it is ellipsoidal, put h_ell=H in the field names (FIELDS).</source>
   <translation>{table}: H ortometrik yükseklik olarak alındı, ancak bütün başlıklar büyük harfli. Elipsoit yüksekliği ise alan adlarına (FIELDS) h_ell=H yazın.</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>{table}: heights from the geometry's Z.</source>
   <translation>{table}: yükseklikler geometrinin Z değerinden.</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>{table}: by its CRS, a Z of 1 is a height of {factor:.7g} m. It was converted.</source>
   <translation>{table}: KRS'sine göre Z = 1, {factor:.7g} m yüksekliktir. Değerler metreye çevrildi.</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>{table}: h_ell and h_ortho are nearly equal, as after an adjustment on orthometric control (h = H). If so, h_ell is not an ellipsoidal height, and what is computed from it is off by the geoid height.</source>
   <translation>{table}: h_ell ile h_ortho, ortometrik yükseklikli dayanak noktalarıyla (h = H) yapılan bir dengelemeden sonra olduğu gibi, hemen hemen eşit. Öyleyse h_ell elipsoit yüksekliği değildir ve ondan hesaplanan değerler jeoit yüksekliği kadar hatalıdır.</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>Name the components with the letters e, n and h, as in en or h.</source>
   <translation>Bileşenleri e, n ve h harfleriyle belirtin; örneğin en ya da h.</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>{table}: only sigma_e, sigma_n and sigma_h weight a fixed point. The column {column} is not used, and the fixed points are held.</source>
   <translation>{table}: sabit bir noktayı yalnızca sigma_e, sigma_n ve sigma_h ağırlıklandırır. {column} sütunu kullanılmıyor ve sabit noktalar değişmez alınıyor.</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>{table}: the point {id} has two positions, in rows {first} and {second}. Delete one row, or give it another id.</source>
   <translation>{table}: {id} noktasının {first} ve {second} numaralı satırlarda iki ayrı konumu var. Satırlardan birini silin ya da ona başka bir numara verin.</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>{table}: the point {id} has different roles or sigmas in rows {first} and {second}. Delete one row.</source>
   <translation>{table}: {id} noktasının rolü ya da standart sapmaları {first} ve {second} numaralı satırlarda farklı. Satırlardan birini silin.</translation>
  </message>
  <message>
   <location filename="../core/tables/points.py" />
   <source>{table}: these points are listed more than once, alike each time: {ids}.</source>
   <translation>{table}: şu noktalar aynı değerlerle birden çok kez yazılmış: {ids}.</translation>
  </message>
  <message>
   <location filename="../core/tables/spelling/headers.py" />
   <source>{table}, row {row}: the totals are passed over.</source>
   <translation>{table}, satır {row}: toplamlar atlandı.</translation>
  </message>
  <message>
   <location filename="../core/tables/spelling/headers.py" />
   <source>{table} has more than {columns} columns or {cells} cells, which are the limits.</source>
   <translation>{table} tablosu {columns} sütun ya da {cells} hücre sınırını aşıyor.</translation>
  </message>
  <message>
   <location filename="../core/tables/spelling/headers.py" />
   <source>{table} has more than {limit} rows, which is the limit. Split it.</source>
   <translation>{table} tablosu {limit} satır sınırını aşıyor. Tabloyu bölün.</translation>
  </message>
  <message>
   <location filename="../core/tables/spelling/text.py" />
   <source>There is no file {file}. Check the path.</source>
   <translation>{file} diye bir dosya yok. Dosya yolunu kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/tables/spelling/text.py" />
   <source>{file} cannot be read: {reason}.</source>
   <translation>{file} okunamıyor: {reason}.</translation>
  </message>
  <message>
   <location filename="../core/tables/spelling/text.py" />
   <source>{file} is not UTF-8 and was read as Windows-1254. If letters look wrong, set the text encoding (ENCODING).</source>
   <translation>{file} UTF-8 olmadığından Windows-1254 olarak okundu. Harfler bozuk görünüyorsa metin kodlamasını (ENCODING) ayarlayın.</translation>
  </message>
  <message>
   <location filename="../core/tables/spelling/text.py" />
   <source>The text encoding {encoding} is not known. Give one such as UTF-8 or Windows-1254.</source>
   <translation>{encoding} metin kodlaması tanınmıyor. UTF-8 ya da Windows-1254 gibi bir kodlama verin.</translation>
  </message>
  <message>
   <location filename="../core/tables/spelling/text.py" />
   <source>{file}, line {line}: this is not {encoding} text. Set the text encoding (ENCODING), or save the file as UTF-8.</source>
   <translation>{file}, satır {line}: bu metin {encoding} kodlamasında değil. Metin kodlamasını (ENCODING) ayarlayın ya da dosyayı UTF-8 olarak kaydedin.</translation>
  </message>
  <message>
   <location filename="../core/tables/spelling/text.py" />
   <source>{file} is not a text file. Export it as text or CSV.</source>
   <translation>{file} bir metin dosyası değil. Metin ya da CSV olarak dışa aktarın.</translation>
  </message>
  <message>
   <location filename="../core/tables/velocities.py" />
   <source>{table} has velocities. They are used only with a reference epoch (REFERENCE_EPOCH).</source>
   <translation>{table} içinde hızlar var. Bunlar yalnız bir referans epoğu (REFERENCE_EPOCH) verildiğinde kullanılır.</translation>
  </message>
  <message>
   <location filename="../core/tables/velocities.py" />
   <source>{table}: no velocity reaches 0.1 mm a year. If the numbers are metres a year, correct the unit in the headers.</source>
   <translation>{table}: hiçbir hız 0.1 mm/yıl'a ulaşmıyor. Sayılar m/yıl ise başlıklardaki birimi düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/tables/velocities.py" />
   <source>A sigma cannot be negative. Correct it.</source>
   <translation>Standart sapma negatif olamaz. Düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/tables/velocities.py" />
   <source>This is too large for metres a year. If it is in millimetres, say so in the header or in the field names (FIELDS), as in vel_e (mm/yr).</source>
   <translation>Bu değer m/yıl için çok büyük. Milimetre ise bunu başlıkta ya da alan adlarında (FIELDS) vel_e (mm/yıl) biçiminde belirtin.</translation>
  </message>
  <message>
   <location filename="../core/tables/velocities.py" />
   <source>{table}: the field {field} has no unit, though {other} has. Give one in each.</source>
   <translation>{table}: {other} alanının birimi var, ancak {field} alanının yok. Her birinde belirtin.</translation>
  </message>
  <message>
   <location filename="../core/tables/velocities.py" />
   <source>This point is listed with two velocities. Delete one row.</source>
   <translation>Bu nokta iki ayrı hızla listelenmiş. Satırlardan birini silin.</translation>
  </message>
  <message>
   <location filename="../core/transformation/applying.py" />
   <source>The input has two coordinates, but would have to be geocentric. Give its CRS.</source>
   <translation>Girdinin iki koordinatı var, oysa jeosantrik olması gerekir. KRS'sini verin.</translation>
  </message>
  <message>
   <location filename="../core/transformation/applying.py" />
   <source>Points without a height are transformed as if they lay at {height:.0f} m. Between two datums, each 100 m of error in that moves them by a few mm.</source>
   <translation>Yüksekliği olmayan noktalar {height:.0f} m yükseklikte sayılarak dönüştürüldü. İki datum arasında, bu yükseklikteki her 100 m hata noktaları birkaç mm kaydırır.</translation>
  </message>
  <message>
   <location filename="../core/transformation/applying.py" />
   <source>Points that cannot be transformed: {count}. Check the input's CRS, and the order of easting and northing.</source>
   <translation>Dönüştürülemeyen nokta sayısı: {count}. Girdinin KRS'sini, sağa ve yukarı değerlerin sırasını kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/transformation/applying.py" />
   <source>A layer without Z cannot be geocentric. Choose another output CRS.</source>
   <translation>Z değeri olmayan bir katman jeosantrik olamaz. Başka bir çıktı KRS'si seçin.</translation>
  </message>
  <message>
   <location filename="../core/transformation/applying.py" />
   <source>Z is taken as the ellipsoidal height, and changes with the datum. If it is a height above sea level, turn off Z_IS_ELLIPSOIDAL to keep it as it is.</source>
   <translation>Z, elipsoit yüksekliği olarak alındı ve datumla birlikte değişiyor. Deniz seviyesinden yükseklik ise olduğu gibi kalması için 'Z, elipsoit yüksekliğidir' (Z_IS_ELLIPSOIDAL) seçeneğini kapatın.</translation>
  </message>
  <message>
   <location filename="../core/transformation/applying.py" />
   <source>The input is in {crs}, but the transformation starts from {start} and ends on the input's datum. Change the direction (DIRECTION).</source>
   <translation>Girdi {crs} sisteminde, ancak dönüşüm {start} sisteminden başlayıp girdinin datumunda bitiyor. Dönüşüm yönünü (DIRECTION) değiştirin.</translation>
  </message>
  <message>
   <location filename="../core/transformation/applying.py" />
   <source>The input is in {crs}, but the transformation starts from {start}, which is on another datum. Convert the input first, or correct its CRS (POINTS_CRS).</source>
   <translation>Girdi {crs} sisteminde, ancak dönüşüm başka bir datumdaki {start} sisteminden başlıyor. Önce girdiyi dönüştürün ya da KRS'sini (POINTS_CRS) düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/transformation/applying.py" />
   <source>The input has no CRS, and is taken to be in {crs}.</source>
   <translation>Girdinin KRS'si yok; {crs} sisteminde sayıldı.</translation>
  </message>
  <message>
   <location filename="../core/transformation/applying.py" />
   <source>The transformation starts from a local grid, but the input is in {crs}. Remove the layer's CRS, or change the direction (DIRECTION).</source>
   <translation>Dönüşüm yerel bir sistemden başlıyor, ancak girdi {crs} sisteminde. Katmanın KRS'sini kaldırın ya da dönüşüm yönünü (DIRECTION) değiştirin.</translation>
  </message>
  <message>
   <location filename="../core/transformation/applying.py" />
   <source>The transformation starts from a local grid. The input's coordinates are taken to be in it, though the layer says {crs}.</source>
   <translation>Dönüşüm yerel bir sistemden başlıyor. Katmanın KRS'si {crs} olsa da girdinin koordinatları bu yerel sistemde sayıldı.</translation>
  </message>
  <message>
   <location filename="../core/transformation/applying.py" />
   <source>The output CRS, {crs}, is not on the datum where the transformation ends: {end}. Choose one that is, or leave it empty.</source>
   <translation>Çıktı KRS'si ({crs}), dönüşümün bittiği datumda değil: {end}. Bu datumda bir KRS seçin ya da boş bırakın.</translation>
  </message>
  <message>
   <location filename="../core/transformation/common_points.py" />
   <source>{source} and {target} have no id in common. Give each common point the same id in both.</source>
   <translation>{source} ile {target} tablolarında ortak nokta numarası yok. Her ortak noktaya iki tabloda da aynı numarayı verin.</translation>
  </message>
  <message>
   <location filename="../core/transformation/common_points.py" />
   <source>These common points lack a coordinate or a height that the model needs, and are passed over: {ids}.</source>
   <translation>Şu ortak noktalar, modelin gerektirdiği bir koordinatı ya da yüksekliği olmadığından atlandı: {ids}.</translation>
  </message>
  <message>
   <location filename="../core/transformation/common_points.py" />
   <source>Only {table} has these points: {ids}.</source>
   <translation>Şu noktalar yalnızca {table} tablosunda var: {ids}.</translation>
  </message>
  <message>
   <location filename="../core/transformation/common_points.py" />
   <source>{table} has no coordinates. Give it east and north, lat and lon, or x, y and z.</source>
   <translation>{table} tablosunda koordinat yok. east ve north, lat ve lon ya da x, y ve z alanlarını verin.</translation>
  </message>
  <message>
   <location filename="../core/transformation/common_points.py" />
   <source>{table} is projected to {crs} for the fit.</source>
   <translation>{table}, hesap için {crs} projeksiyonuna dönüştürüldü.</translation>
  </message>
  <message>
   <location filename="../core/transformation/common_points.py" />
   <source>{table} has no CRS, so its easting, northing and height are taken as Cartesian axes. If they are map coordinates, give their CRS.</source>
   <translation>{table} tablosunun KRS'si olmadığından sağa, yukarı ve yükseklik değerleri Kartezyen eksenler sayıldı. Projeksiyon koordinatıysalar KRS'lerini verin.</translation>
  </message>
  <message>
   <location filename="../core/transformation/common_points.py" />
   <source>{source} and {target} are different projections or zones, and a plane transformation between them holds over a small area only. Convert one table to the other's zone first, or use a 3-D model.</source>
   <translation>{source} ile {target} farklı projeksiyon ya da dilimler; aralarındaki düzlem dönüşüm yalnızca küçük bir bölgede geçerlidir. Önce tablolardan birini diğerinin dilimine dönüştürün ya da 3B bir model kullanın.</translation>
  </message>
  <message>
   <location filename="../core/transformation/coordinate_forms.py" />
   <source>Points that lie beyond the reach of {crs}: {count}. Check both CRSs.</source>
   <translation>{crs} sisteminin kapsamı dışında kalan nokta sayısı: {count}. İki KRS'yi de kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/transformation/coordinate_forms.py" />
   <source>The converted points are in {crs}.</source>
   <translation>Dönüştürülen noktalar {crs} sistemindedir.</translation>
  </message>
  <message>
   <location filename="../core/transformation/coordinate_forms.py" />
   <source>A 2-D transformation leaves heights as they were; see the field height.</source>
   <translation>2B dönüşüm yükseklikleri değiştirmez; height alanına bakın.</translation>
  </message>
  <message>
   <location filename="../core/transformation/coordinate_forms.py" />
   <source>A central meridian or a zone prefix applies to a zone that Nirengi builds. Choose the kind of zone (PROJECTION), or leave them unset.</source>
   <translation>Dilim orta meridyeni ve dilim numarası, Nirengi'nin oluşturduğu dilimler için geçerlidir. Projeksiyonu (PROJECTION) seçin ya da bunları boş bırakın.</translation>
  </message>
  <message>
   <location filename="../core/transformation/coordinate_forms.py" />
   <source>Points that lie in another zone than that of the meridian {meridian:g}°: {count}. All are given in this one zone, where their scale is more distorted.</source>
   <translation>{meridian:g}° meridyeninin diliminden başka bir dilimde kalan nokta sayısı: {count}. Hepsi bu dilimde verildi; bu noktalarda ölçek bozulması daha büyüktür.</translation>
  </message>
  <message>
   <location filename="../core/transformation/coordinate_forms.py" />
   <source>Points far outside the area of {crs}: {count}. Check both CRSs, and the order of easting and northing.</source>
   <translation>{crs} sisteminin kullanım bölgesinin çok dışında kalan nokta sayısı: {count}. İki KRS'yi de, sağa ve yukarı değerlerin sırasını da kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/transformation/fitting.py" />
   <source>There are just enough common points, so nothing checks the fit.</source>
   <translation>Ortak nokta sayısı ancak yettiğinden dönüşümün kontrolü yok.</translation>
  </message>
  <message>
   <location filename="../core/transformation/fitting.py" />
   <source>The {count} points in the fit have an RMS residual of {rms:.1f} mm.</source>
   <translation>Hesaba giren {count} noktada düzeltmelerin karesel ortalaması {rms:.1f} mm.</translation>
  </message>
  <message>
   <location filename="../core/transformation/fitting.py" />
   <source>These points fail their test: {ids}.</source>
   <translation>Şu noktalar testi geçmedi: {ids}.</translation>
  </message>
  <message>
   <location filename="../core/transformation/fitting.py" />
   <source>These residuals exceed the tolerance: {ids}.</source>
   <translation>Şu noktaların düzeltmeleri hata sınırını aşıyor: {ids}.</translation>
  </message>
  <message>
   <location filename="../core/transformation/fitting.py" />
   <source>These check points disagree with the fit: {ids}.</source>
   <translation>Şu denetim noktaları dönüşümle uyuşmuyor: {ids}.</translation>
  </message>
  <message>
   <location filename="../core/transformation/fitting.py" />
   <source>Too few others are left to test these points: {ids}.</source>
   <translation>Şu noktaları test etmeye yetecek kadar başka nokta kalmıyor: {ids}.</translation>
  </message>
  <message>
   <location filename="../core/transformation/fitting.py" />
   <source>The point {id} is removed: its test value {value:.1f} is above {critical:.2f}.</source>
   <translation>{id} noktası çıkarıldı: test büyüklüğü {value:.1f}, sınır değer {critical:.2f}.</translation>
  </message>
  <message>
   <location filename="../core/transformation/fitting.py" />
   <source>These ids, given to be left out, are not common points: {ids}. Correct the list.</source>
   <translation>Dışarıda bırakılması istenen şu numaralar ortak nokta değil: {ids}. Listeyi düzeltin.</translation>
  </message>
  <message>
   <location filename="../core/transformation/fitting.py" />
   <source>Neither table gives all the sigmas of these points: {ids}. Fill in sigma_e, sigma_n and, for a 3-D model, sigma_h, or weight the points equally.</source>
   <translation>Şu noktaların standart sapmaları iki tabloda da eksik: {ids}. sigma_e, sigma_n ve 3B model için sigma_h alanlarını doldurun ya da noktaları eşit ağırlıklı alın.</translation>
  </message>
  <message>
   <location filename="../core/transformation/plausibility.py" />
   <source>This model needs at least {needed} common points, and {count} can be used. Add points, give their heights for a 3-D model, or choose a simpler model.</source>
   <translation>Bu model için en az {needed} ortak nokta gerekir; kullanılabilen {count} nokta var. Nokta ekleyin, 3B model için yüksekliklerini verin ya da daha basit bir model seçin.</translation>
  </message>
  <message>
   <location filename="../core/transformation/plausibility.py" />
   <source>The common points of {table} all lie in one place. Check their coordinates.</source>
   <translation>{table} tablosundaki ortak noktaların hepsi aynı yerde. Koordinatlarını kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/transformation/plausibility.py" />
   <source>The common points of {table} lie nearly in a line, which does not determine this model. Add a point off the line, or use the 2-D similarity.</source>
   <translation>{table} tablosundaki ortak noktalar hemen hemen bir doğru üzerinde olduğundan bu model belirlenemiyor. Doğrunun dışında bir nokta ekleyin ya da 2B benzerlik dönüşümünü kullanın.</translation>
  </message>
  <message>
   <location filename="../core/transformation/plausibility.py" />
   <source>The common points of {table} lie in one plane, which does not determine a 3-D affine transformation. Use seven parameters.</source>
   <translation>{table} tablosundaki ortak noktalar bir düzlem üzerinde olduğundan 3B afin dönüşüm belirlenemiyor. Yedi parametre kullanın.</translation>
  </message>
  <message>
   <location filename="../core/transformation/plausibility.py" />
   <source>The common points lie in a narrow strip, so the transformation is weak beside it.</source>
   <translation>Ortak noktalar dar bir şerit içinde olduğundan dönüşüm şeridin dışında zayıftır.</translation>
  </message>
  <message>
   <location filename="../core/transformation/plausibility.py" />
   <source>The common points lie nearly in one plane, so a 3-D affine transformation is weak above and below them. Seven parameters are safer.</source>
   <translation>Ortak noktalar hemen hemen bir düzlem üzerinde olduğundan 3B afin dönüşüm bu düzlemin üstünde ve altında zayıftır. Yedi parametre daha güvenlidir.</translation>
  </message>
  <message>
   <location filename="../core/transformation/plausibility.py" />
   <source>The transformation turns the plan over, as a mirror does. Easting and northing are probably swapped in one of the tables.</source>
   <translation>Dönüşüm, şekli ayna gibi ters çeviriyor. Büyük olasılıkla tablolardan birinde sağa ve yukarı değerler yer değiştirmiş.</translation>
  </message>
  <message>
   <location filename="../core/transformation/plausibility.py" />
   <source>The scale is {scale:.5f}, too far from 1 for two surveys in metres. Check the units, and that equal ids mean the same points.</source>
   <translation>Ölçek {scale:.5f}; metre birimli iki ölçüm için 1'den çok uzak. Birimleri ve aynı numaraların aynı noktaları gösterdiğini kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/transformation/plausibility.py" />
   <source>The two tables are mirror images of each other. Easting and northing are probably swapped in one: check its field names and its plane axes.</source>
   <translation>İki tablo birbirinin ayna görüntüsü. Büyük olasılıkla birinde sağa ve yukarı değerler yer değiştirmiş: alan adlarını ve düzlem eksenlerini kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/transformation/sharing.py" />
   <source>One side of this transformation is a local grid, which QGIS cannot transform. Move the layers with “Apply a transformation”.</source>
   <translation>Bu dönüşümün bir tarafı, QGIS'in dönüştüremediği yerel bir sistemdir. Katmanları “Dönüşüm uygula” ile taşıyın.</translation>
  </message>
  <message>
   <location filename="../core/transformation/sharing.py" />
   <source>Both sides of this transformation are in {crs}, so QGIS would never use it. Move the layers with “Apply a transformation”.</source>
   <translation>Bu dönüşümün iki tarafı da {crs} sisteminde olduğundan QGIS onu hiç kullanmaz. Katmanları “Dönüşüm uygula” ile taşıyın.</translation>
  </message>
  <message>
   <location filename="../core/transformation/sharing.py" />
   <source>In the custom CRS, QGIS draws a layer without Z as if it lay at height 0. At the common points' {height:.0f} m, that moves it by {error:.0f} mm.</source>
   <translation>Özel KRS'de QGIS, Z değeri olmayan bir katmanı 0 yüksekliğindeymiş gibi çizer. Ortak noktaların {height:.0f} m yüksekliğinde bu, katmanı {error:.0f} mm kaydırır.</translation>
  </message>
  <message>
   <location filename="../core/transformation/solver.py" />
   <source>The fit does not settle, because the two tables are far from alike. Check that equal ids mean the same points.</source>
   <translation>İki tablo birbirinden çok farklı olduğundan hesap yakınsamıyor. Aynı numaraların aynı noktaları gösterdiğini kontrol edin.</translation>
  </message>
  <message>
   <location filename="../core/transformation/wkb.py" />
   <source>The layer's geometries are big-endian. Save it as a GeoPackage first.</source>
   <translation>Katmanın geometrileri big-endian bayt sırasında. Önce GeoPackage olarak kaydedin.</translation>
  </message>
  <message>
   <location filename="../ui/examples.py" />
   <source>Densification on ED50</source>
   <translation>ED50'de sıklaştırma</translation>
  </message>
  <message>
   <location filename="../ui/examples.py" />
   <source>Four GNSS stations, meant to fail</source>
   <translation>Dört GNSS noktası (bilerek başarısız)</translation>
  </message>
  <message>
   <location filename="../ui/examples.py" />
   <source>This example is meant to fail: its two control points do not fit its baselines. The verdict shows how Nirengi finds that.</source>
   <translation>Bu örneğin başarısız olması beklenir: iki dayanak noktası bazlarla uyuşmaz. Sonuç değerlendirmesi Nirengi'nin bunu nasıl bulduğunu gösterir.</translation>
  </message>
  <message>
   <location filename="../ui/examples.py" />
   <source>Local geoid</source>
   <translation>Yerel jeoit</translation>
  </message>
  <message>
   <location filename="../ui/examples.py" />
   <source>Total-station network</source>
   <translation>Total station ağı</translation>
  </message>
  <message>
   <location filename="../ui/examples.py" />
   <source>Levelling network</source>
   <translation>Nivelman ağı</translation>
  </message>
  <message>
   <location filename="../ui/examples.py" />
   <source>Plan of a GNSS network</source>
   <translation>GNSS ağı planı</translation>
  </message>
  <message>
   <location filename="../ui/examples.py" />
   <source>Monitoring a dam</source>
   <translation>Bir barajın izlenmesi</translation>
  </message>
  <message>
   <location filename="../ui/examples.py" />
   <source>GNSS, traverses and levelling in the mountains</source>
   <translation>Dağlık arazide GNSS, poligon ve nivelman</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/control.py" />
   <source>Accepted control</source>
   <translation>Kabul edilen dayanak noktası</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/control.py" />
   <source>Untested control</source>
   <translation>Test edilmeyen dayanak noktası</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/control.py" />
   <source>Suspect control</source>
   <translation>Şüpheli dayanak noktası</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/control.py" />
   <source>Height rejected</source>
   <translation>Yüksekliği reddedildi</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/control.py" />
   <source>Rejected control</source>
   <translation>Reddedilen dayanak noktası</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Id</source>
   <translation>No</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Fixed coordinates</source>
   <translation>Sabit koordinatlar</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Weighted control</source>
   <translation>Ağırlıklı dayanak noktası</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Werkmeister error (m)</source>
   <translation>Werkmeister hatası (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Position error 3D (m)</source>
   <translation>3B konum hatası (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Ellipse a (m)</source>
   <translation>Elips a (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Ellipse b (m)</source>
   <translation>Elips b (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Ellipse azimuth (°)</source>
   <translation>Elips azimutu (°)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Confidence a (m)</source>
   <translation>Güven elipsi a (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Confidence b (m)</source>
   <translation>Güven elipsi b (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Confidence east (± m)</source>
   <translation>Güven, sağa (± m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Confidence north (± m)</source>
   <translation>Güven, yukarı (± m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Confidence height (± m)</source>
   <translation>Güven, yükseklik (± m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Ellipsoid a (m)</source>
   <translation>Hata elipsoidi a (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Ellipsoid b (m)</source>
   <translation>Hata elipsoidi b (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Ellipsoid c (m)</source>
   <translation>Hata elipsoidi c (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Ellipsoid azimuth (°)</source>
   <translation>Elipsoit azimutu (°)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Ellipsoid elevation (°)</source>
   <translation>Elipsoit eğimi (°)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Confidence 3D a (m)</source>
   <translation>Güven elipsoidi a (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Shift east (m)</source>
   <translation>Kayma, sağa (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Shift north (m)</source>
   <translation>Kayma, yukarı (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Shift in height (m)</source>
   <translation>Kayma, yükseklik (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Enlargement on the map</source>
   <translation>Haritadaki büyütme</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>From</source>
   <translation>Başlangıç</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>To</source>
   <translation>Bitiş</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Backsight</source>
   <translation>Geri bakış</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Type</source>
   <translation>Tür</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Status</source>
   <translation>Durum</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Length (m)</source>
   <translation>Uzunluk (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>a / length (ppm)</source>
   <translation>a / uzunluk (ppm)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Observed (m, gon or °)</source>
   <translation>Ölçülen (m, gon ya da °)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Adjusted (m, gon or °)</source>
   <translation>Dengelenmiş (m, gon ya da °)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Unit of residual</source>
   <translation>Düzeltme birimi</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Sigma before adjusting</source>
   <translation>Dengeleme öncesi σ</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Sigma after adjusting</source>
   <translation>Dengeleme sonrası σ</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Residual</source>
   <translation>Düzeltme</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Redundancy</source>
   <translation>Fazla ölçü payı</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Test statistic</source>
   <translation>Test büyüklüğü</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>MDB</source>
   <translation>MDB</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>External reliability</source>
   <translation>Dış güvenirlik</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Estimated blunder</source>
   <translation>Kestirilen kaba hata</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Critical value</source>
   <translation>Sınır değer</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Test of the vector</source>
   <translation>Vektör testi</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Critical for the vector</source>
   <translation>Vektör sınır değeri</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Test of the height</source>
   <translation>Yükseklik testi</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Critical for the height</source>
   <translation>Yükseklik sınır değeri</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Failing test</source>
   <translation>Geçmeyen test</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Residual east (m)</source>
   <translation>Düzeltme, doğu (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Residual north (m)</source>
   <translation>Düzeltme, kuzey (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Residual up (m)</source>
   <translation>Düzeltme, düşey (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Removed components</source>
   <translation>Çıkarılan bileşenler</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Verdict</source>
   <translation>Sonuç</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Length of the shift (m)</source>
   <translation>Kayıklığın büyüklüğü (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Datum defect</source>
   <translation>Datum bozukluğu</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Approximate h</source>
   <translation>Yaklaşık h</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Local height</source>
   <translation>Yerel yükseklik</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Sigma too large</source>
   <translation>Standart sapma aşıyor</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Geoid height (m)</source>
   <translation>Jeoit yüksekliği (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Sigma H (m)</source>
   <translation>σ H (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Shift in H (m)</source>
   <translation>Kayma, H (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Velocity east (m/yr)</source>
   <translation>Doğu hızı (m/yıl)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Velocity north (m/yr)</source>
   <translation>Kuzey hızı (m/yıl)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Velocity up (m/yr)</source>
   <translation>Düşey hız (m/yıl)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>σ Ve (m/yr)</source>
   <translation>σ Ve (m/yıl)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>σ Vn (m/yr)</source>
   <translation>σ Vn (m/yıl)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>σ Vh (m/yr)</source>
   <translation>σ Vh (m/yıl)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Source of velocity</source>
   <translation>Hızın kaynağı</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>σ of move east (m)</source>
   <translation>σ kaydırma, doğu (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>σ of move north (m)</source>
   <translation>σ kaydırma, kuzey (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>σ of move up (m)</source>
   <translation>σ kaydırma, düşey (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Easting at survey (m)</source>
   <translation>Ölçü epoğunda sağa (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Northing at survey (m)</source>
   <translation>Ölçü epoğunda yukarı (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>h at survey (m)</source>
   <translation>Ölçü epoğunda h (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>H at survey (m)</source>
   <translation>Ölçü epoğunda H (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>X at survey (m)</source>
   <translation>Ölçü epoğunda X (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Y at survey (m)</source>
   <translation>Ölçü epoğunda Y (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Z at survey (m)</source>
   <translation>Ölçü epoğunda Z (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Sigma {axis} (m)</source>
   <translation>σ {axis} (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Adjusted Δ{axis} (m)</source>
   <translation>Dengelenmiş Δ{axis} (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>σ adjusted Δ{axis} (m)</source>
   <translation>σ dengelenmiş Δ{axis} (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Residual {axis} (m)</source>
   <translation>Düzeltme {axis} (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Redundancy {axis}</source>
   <translation>Fazla ölçü payı {axis}</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Test statistic {axis}</source>
   <translation>Test büyüklüğü {axis}</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>MDB {axis} (m)</source>
   <translation>MDB {axis} (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>External reliability {axis}</source>
   <translation>Dış güvenirlik {axis}</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/fields.py" />
   <source>Estimated blunder {axis} (m)</source>
   <translation>Kestirilen kaba hata {axis} (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/layers.py" />
   <source>Sigmas of the heights</source>
   <translation>Yüksekliklerin standart sapmaları</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/layers.py" />
   <source>Sigmas of the differences</source>
   <translation>Farkların standart sapmaları</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/view.py" />
   <source>{percent:g} % interval of the height</source>
   <translation>Yüksekliğin %{percent:g} güven aralığı</translation>
  </message>
  <message>
   <location filename="../ui/layers/adjustment/view.py" />
   <source>{percent:g} % confidence ellipse</source>
   <translation>%{percent:g} güven elipsi</translation>
  </message>
  <message>
   <location filename="../ui/layers/arrows.py" />
   <source>{text} (× {factor})</source>
   <translation>{text} (× {factor})</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Not used</source>
   <translation>Kullanılmadı</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Passed its checks</source>
   <translation>Kontrolleri geçti</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>In a failing check</source>
   <translation>Geçmeyen bir kontrolde</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Checked by nothing</source>
   <translation>Hiçbir kontrole girmeyen</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Suspect</source>
   <translation>Şüpheli</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Measurements</source>
   <translation>Ölçüler</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Comparisons with repeats</source>
   <translation>Tekrar ölçüleriyle karşılaştırmalar</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Estimated blunder (mm)</source>
   <translation>Kestirilen kaba hata (mm)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Session</source>
   <translation>Oturum</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Number</source>
   <translation>Numara</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Ids of the measurements</source>
   <translation>Ölçü numaraları</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Misclosure (mm)</source>
   <translation>Kapanma hatası (mm)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Misclosure (ppm)</source>
   <translation>Kapanma hatası (ppm)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Tolerance (mm)</source>
   <translation>Hata sınırı (mm)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Beyond the tolerance</source>
   <translation>Hata sınırını aşıyor</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Misclosure over its sigma</source>
   <translation>Kapanma hatasının standart sapmasına oranı</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Fails the test</source>
   <translation>Testi geçmedi</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Named by the user</source>
   <translation>Kullanıcı tanımlı</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>east</source>
   <translation>doğu</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>north</source>
   <translation>kuzey</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>up</source>
   <translation>düşey</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Made of a single session</source>
   <translation>Tek oturumdan oluşuyor</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Misclosure, {axis} (mm)</source>
   <translation>Kapanma hatası, {axis} (mm)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Misclosure, {axis} (ppm)</source>
   <translation>Kapanma hatası, {axis} (ppm)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Station</source>
   <translation>Nokta</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Known point</source>
   <translation>Bilinen nokta</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Neither tolerance nor test</source>
   <translation>Hata sınırı da test de yok</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Passed</source>
   <translation>Geçti</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/lines.py" />
   <source>Failed</source>
   <translation>Geçmedi</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Set</source>
   <translation>Silsile</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Group</source>
   <translation>Grup</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Mean</source>
   <translation>Ortalama</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Sigma</source>
   <translation>σ</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Instrument height (m)</source>
   <translation>Alet yüksekliği (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Target height (m)</source>
   <translation>Hedef yüksekliği (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Readings</source>
   <translation>Okuma sayısı</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Sigma of one reading, from the rounds</source>
   <translation>Silsilelere göre bir okumanın standart sapması</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Set-up</source>
   <translation>Kurulum</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Collimation error (mgon)</source>
   <translation>Kolimasyon hatası (mgon)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Index error (mgon)</source>
   <translation>İndeks hatası (mgon)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Sigma of a direction (mgon)</source>
   <translation>σ doğrultu (mgon)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Sigma of a zenith angle (mgon)</source>
   <translation>σ başucu açısı (mgon)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Sigma of a distance (mm)</source>
   <translation>σ kenar (mm)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Misclosure (mm or mgon)</source>
   <translation>Kapanma hatası (mm ya da mgon)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Tolerance (mm or mgon)</source>
   <translation>Hata sınırı (mm ya da mgon)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Tolerance: {name}</source>
   <translation>Hata sınırı: {name}</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Legs</source>
   <translation>Kenar sayısı</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Angular misclosure (mgon)</source>
   <translation>Açı kapanma hatası (mgon)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Misclosure along (mm)</source>
   <translation>Boyuna kapanma hatası (mm)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Misclosure across (mm)</source>
   <translation>Enine kapanma hatası (mm)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Misclosure in height (mm)</source>
   <translation>Yükseklik kapanma hatası (mm)</translation>
  </message>
  <message>
   <location filename="../ui/layers/checks/terrestrial.py" />
   <source>Length over misclosure (1 : n)</source>
   <translation>Uzunluğun kapanma hatasına oranı (1 : n)</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>Standard ellipse a</source>
   <translation>Hata elipsi a</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>Standard ellipse b</source>
   <translation>Hata elipsi b</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>Confidence ellipse A</source>
   <translation>Güven elipsi A</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>Confidence ellipse B</source>
   <translation>Güven elipsi B</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>Position error</source>
   <translation>Konum hatası</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>Sigma of adjusted angles</source>
   <translation>Dengelenmiş açıların standart sapması</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>Sigma of adjusted lengths</source>
   <translation>Dengelenmiş uzunlukların standart sapması</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>MDB of angles</source>
   <translation>Açılarda belirlenebilir en küçük hata</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>MDB of lengths</source>
   <translation>Uzunluklarda belirlenebilir en küçük hata</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>least</source>
   <translation>en küçük</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>mean</source>
   <translation>ortalama</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>largest</source>
   <translation>en büyük</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>Stations observed</source>
   <translation>Ölçülen noktalar</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>Observations n</source>
   <translation>Ölçü sayısı n</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>Datum defect d</source>
   <translation>Datum bozukluğu d</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>Degrees of freedom f</source>
   <translation>Serbestlik derecesi f</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>Trace of the a priori covariance (m²)</source>
   <translation>Öncül kovaryans matrisinin izi (m²)</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>Why it cannot be adjusted</source>
   <translation>Dengelenememe nedeni</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>Observation types</source>
   <translation>Ölçü türleri</translation>
  </message>
  <message>
   <location filename="../ui/layers/comparison.py" />
   <source>Weights</source>
   <translation>Ağırlıklar</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/fields.py" />
   <source>Campaign</source>
   <translation>Kampanya</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/fields.py" />
   <source>Since the campaign</source>
   <translation>Başlangıç kampanyası</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/fields.py" />
   <source>Decimal year</source>
   <translation>Ondalık yıl</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/fields.py" />
   <source>In the last campaign</source>
   <translation>Son kampanyada</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/fields.py" />
   <source>Moved</source>
   <translation>Hareket etti</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/fields.py" />
   <source>Displacement east (m)</source>
   <translation>Doğuya yer değiştirme (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/fields.py" />
   <source>Displacement north (m)</source>
   <translation>Kuzeye yer değiştirme (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/fields.py" />
   <source>Displacement up (m)</source>
   <translation>Yukarı yer değiştirme (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/fields.py" />
   <source>Length of the displacement (m)</source>
   <translation>Yer değiştirmenin büyüklüğü (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/fields.py" />
   <source>Azimuth of the displacement (°)</source>
   <translation>Yer değiştirmenin azimutu (°)</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/fields.py" />
   <source>Detectable movement in any direction (m)</source>
   <translation>Her yönde belirlenebilir hareket (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/fields.py" />
   <source>Detectable horizontal movement (m)</source>
   <translation>Belirlenebilir yatay hareket (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/fields.py" />
   <source>Azimuth in which movement shows least (°)</source>
   <translation>Hareketin en zor görüldüğü azimut (°)</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/fields.py" />
   <source>Detectable vertical movement (m)</source>
   <translation>Belirlenebilir düşey hareket (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/fields.py" />
   <source>Sigma of the velocity east (m/yr)</source>
   <translation>Doğu hızının standart sapması (m/yıl)</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/fields.py" />
   <source>Sigma of the velocity north (m/yr)</source>
   <translation>Kuzey hızının standart sapması (m/yıl)</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/fields.py" />
   <source>Sigma of the velocity up (m/yr)</source>
   <translation>Düşey hızın standart sapması (m/yıl)</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/fields.py" />
   <source>Trend</source>
   <translation>Trend</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/layers.py" />
   <source>Earlier campaigns</source>
   <translation>Önceki kampanyalar</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/layers.py" />
   <source>Rose (mm)</source>
   <translation>Yükseldi (mm)</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/layers.py" />
   <source>Sank (mm)</source>
   <translation>Çöktü (mm)</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/view.py" />
   <source>Moved up or down</source>
   <translation>Yükseldi ya da çöktü</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/view.py" />
   <source>Up or down, not significant</source>
   <translation>Yükselme ya da çökme, anlamlı değil</translation>
  </message>
  <message>
   <location filename="../ui/layers/deformation/view.py" />
   <source>Not significant</source>
   <translation>Anlamlı değil</translation>
  </message>
  <message>
   <location filename="../ui/layers/derived.py" />
   <source>Horizontal distance (m)</source>
   <translation>Yatay kenar (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/derived.py" />
   <source>σ distance (m)</source>
   <translation>σ kenar (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/derived.py" />
   <source>Azimuth (gon or °)</source>
   <translation>Azimut (gon ya da °)</translation>
  </message>
  <message>
   <location filename="../ui/layers/derived.py" />
   <source>σ azimuth</source>
   <translation>σ azimut</translation>
  </message>
  <message>
   <location filename="../ui/layers/derived.py" />
   <source>Unit of σ azimuth</source>
   <translation>σ azimut birimi</translation>
  </message>
  <message>
   <location filename="../ui/layers/derived.py" />
   <source>σ across the line (m)</source>
   <translation>σ enine (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/derived.py" />
   <source>Height difference (m)</source>
   <translation>Yükseklik farkı (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/derived.py" />
   <source>σ height difference (m)</source>
   <translation>σ yükseklik farkı (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/derived.py" />
   <source>Slope distance (m)</source>
   <translation>Eğik uzunluk (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/derived.py" />
   <source>σ slope distance (m)</source>
   <translation>σ eğik uzunluk (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/derived.py" />
   <source>Grid distance (m)</source>
   <translation>Projeksiyon kenarı (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/derived.py" />
   <source>Grid bearing (gon or °)</source>
   <translation>Semt (gon ya da °)</translation>
  </message>
  <message>
   <location filename="../ui/layers/derived.py" />
   <source>First point</source>
   <translation>Birinci nokta</translation>
  </message>
  <message>
   <location filename="../ui/layers/derived.py" />
   <source>Second point</source>
   <translation>İkinci nokta</translation>
  </message>
  <message>
   <location filename="../ui/layers/derived.py" />
   <source>Covariance {axes} (m²)</source>
   <translation>Kovaryans {axes} (m²)</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Grade</source>
   <translation>Sınıf</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Minimal detectable bias over sigma</source>
   <translation>Belirlenebilir en küçük hata / σ</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Largest shift by an undetected blunder (m)</source>
   <translation>Belirlenemeyen kaba hatadan doğan en büyük kayıklık (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Point that it shifts most</source>
   <translation>En çok kaydırdığı nokta</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Realised position error (m)</source>
   <translation>Gerçekleşen konum hatası (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Realised sigma of the height (m)</source>
   <translation>Gerçekleşen σ yükseklik (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Realised standard ellipse, major semi-axis (m)</source>
   <translation>Gerçekleşen hata elipsi, büyük yarı eksen (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Realised standard ellipse, minor semi-axis (m)</source>
   <translation>Gerçekleşen hata elipsi, küçük yarı eksen (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Realised confidence ellipse, major semi-axis (m)</source>
   <translation>Gerçekleşen güven elipsi, büyük yarı eksen (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Realised confidence ellipse, minor semi-axis (m)</source>
   <translation>Gerçekleşen güven elipsi, küçük yarı eksen (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Realised major semi-axis over length (ppm)</source>
   <translation>Gerçekleşen büyük yarı eksenin uzunluğa oranı (ppm)</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Principal component</source>
   <translation>Ana bileşen</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Of all coordinates, or of the position</source>
   <translation>Bütün koordinatların ya da konumun</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Share of the trace (%)</source>
   <translation>İzdeki payı (%)</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Eigenvalue (m²)</source>
   <translation>Özdeğer (m²)</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Component east (m)</source>
   <translation>Bileşen, doğu (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Component north (m)</source>
   <translation>Bileşen, kuzey (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Component up (m)</source>
   <translation>Bileşen, düşey (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Length of the component here (m)</source>
   <translation>Bileşenin bu noktadaki uzunluğu (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>In the plan</source>
   <translation>Plandaki durumu</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Must stay</source>
   <translation>Kalması gerekli</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Set of directions</source>
   <translation>Doğrultu silsilesi</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Length (km)</source>
   <translation>Uzunluk (km)</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Component {number} of the positions: {share:.1f} % of their trace</source>
   <translation>Konumların {number}. bileşeni: izdeki payı %{share:.1f}</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Component {number}, in height, drawn up or down: {share:.1f} %</source>
   <translation>{number}. bileşen, yükseklikte, yukarı ya da aşağı çizilir: %{share:.1f}</translation>
  </message>
  <message>
   <location filename="../ui/layers/design.py" />
   <source>Component {number}: {share:.1f} % of the trace</source>
   <translation>{number}. bileşen: izdeki payı %{share:.1f}</translation>
  </message>
  <message>
   <location filename="../ui/layers/drawn_plan.py" />
   <source>Planned</source>
   <translation>Planlanan</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>Reference point</source>
   <translation>Referans noktası</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>Test point</source>
   <translation>Test noktası</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>Removed as a blunder</source>
   <translation>Kaba hatalı, çıkarıldı</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>Likely blunder</source>
   <translation>Olası kaba hata</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>Measured N (m)</source>
   <translation>Ölçülen N (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>Model's N (m)</source>
   <translation>Modelden N (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>Sigma of the model's N (m)</source>
   <translation>σ modelden N (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>Model minus measured N (m)</source>
   <translation>Model eksi ölçülen N (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>The same, without the point in the fit (m)</source>
   <translation>Aynı fark, nokta hesaba katılmadan (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>Estimated blunder in N (m)</source>
   <translation>N'de kestirilen kaba hata (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>Outside the reference points</source>
   <translation>Referans noktalarının dışında</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>Ellipsoidal heights</source>
   <translation>Elipsoit yükseklikleri</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>Known height, held</source>
   <translation>Bilinen yükseklik, sabit</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>h − N minus the known height, about the mean (m)</source>
   <translation>h − N eksi bilinen yükseklik, ortalamadan fark (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>Geoid height N (m)</source>
   <translation>Jeoit yüksekliği N (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>Sigma of N (m)</source>
   <translation>σ N (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>Sigma of the ellipsoidal height (m)</source>
   <translation>σ elipsoit yüksekliği (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>Inside the geoid</source>
   <translation>Jeoit bölgesinde</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>Extrapolated</source>
   <translation>Ekstrapolasyon</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>No height</source>
   <translation>Yükseklik yok</translation>
  </message>
  <message>
   <location filename="../ui/layers/geoid.py" />
   <source>Known height</source>
   <translation>Bilinen yükseklik</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>Used (1 or 0)</source>
   <translation>Kullanılıyor (1 ya da 0)</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>Face (1 or 2)</source>
   <translation>Dürbün durumu (1 ya da 2)</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>Name</source>
   <translation>Ad</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>Components of the role</source>
   <translation>Rolün bileşenleri</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>First of the pair</source>
   <translation>Çiftin birincisi</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>Second of the pair</source>
   <translation>Çiftin ikincisi</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>File and line</source>
   <translation>Dosya ve satır</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>Height (m)</source>
   <translation>Yükseklik (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>Value (m or gon)</source>
   <translation>Değer (m ya da gon)</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>Sigma (m or gon)</source>
   <translation>σ (m ya da gon)</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>Deflection towards north (″)</source>
   <translation>Kuzeye çekül sapması (″)</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>Deflection towards east (″)</source>
   <translation>Doğuya çekül sapması (″)</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>Correlation</source>
   <translation>Korelasyon</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>Velocity {axis} (m/yr)</source>
   <translation>Hız {axis} (m/yıl)</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>σ V{axis} (m/yr)</source>
   <translation>σ V{axis} (m/yıl)</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>Geocentric {axis} (m)</source>
   <translation>Jeosantrik {axis} (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>Used</source>
   <translation>Kullanıldı</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>Vertical</source>
   <translation>Düşey</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey.py" />
   <source>Direction or angle</source>
   <translation>Doğrultu ya da açı</translation>
  </message>
  <message>
   <location filename="../ui/layers/survey_file.py" />
   <source>{path} is not a survey. Choose a GeoPackage that “Import survey files” wrote, or one with a table called baselines, observations or levelling.</source>
   <translation>{path} bir ölçü paketi değil. “Ölçü dosyalarını içe aktar” ile yazılmış ya da baselines, observations veya levelling adlı bir tablosu olan bir GeoPackage seçin.</translation>
  </message>
  <message>
   <location filename="../ui/layers/transformation.py" />
   <source>Agrees</source>
   <translation>Uyuşumlu</translation>
  </message>
  <message>
   <location filename="../ui/layers/transformation.py" />
   <source>Not testable</source>
   <translation>Test edilemiyor</translation>
  </message>
  <message>
   <location filename="../ui/layers/transformation.py" />
   <source>Check point</source>
   <translation>Denetim noktası</translation>
  </message>
  <message>
   <location filename="../ui/layers/transformation.py" />
   <source>Removed</source>
   <translation>Çıkarıldı</translation>
  </message>
  <message>
   <location filename="../ui/layers/transformation.py" />
   <source>Outlier</source>
   <translation>Uyuşumsuz</translation>
  </message>
  <message>
   <location filename="../ui/layers/transformation.py" />
   <source>Other height (m)</source>
   <translation>Diğer yükseklik (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/transformation.py" />
   <source>Distance outside the common points (m)</source>
   <translation>Ortak noktaların dışında kalan uzaklık (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/transformation.py" />
   <source>Within the common points</source>
   <translation>Ortak noktaların içinde</translation>
  </message>
  <message>
   <location filename="../ui/layers/transformation.py" />
   <source>Outside the common points</source>
   <translation>Ortak noktaların dışında</translation>
  </message>
  <message>
   <location filename="../ui/layers/transformation.py" />
   <source>Easting</source>
   <translation>Sağa</translation>
  </message>
  <message>
   <location filename="../ui/layers/transformation.py" />
   <source>Northing</source>
   <translation>Yukarı</translation>
  </message>
  <message>
   <location filename="../ui/layers/transformation.py" />
   <source>Length of the residual (m)</source>
   <translation>Düzeltmenin büyüklüğü (m)</translation>
  </message>
  <message>
   <location filename="../ui/layers/transformation.py" />
   <source>Test value</source>
   <translation>Test büyüklüğü</translation>
  </message>
  <message>
   <location filename="../ui/layout/layers.py" />
   <source>Label</source>
   <translation>Etiket</translation>
  </message>
  <message>
   <location filename="../ui/layout/layers.py" />
   <source>Enlarged on another sheet</source>
   <translation>Başka paftada büyütüldü</translation>
  </message>
  <message>
   <location filename="../ui/layout/layers.py" />
   <source>Observed line</source>
   <translation>Ölçülen kenar</translation>
  </message>
  <message>
   <location filename="../ui/layout/layers.py" />
   <source>Lines</source>
   <translation>Kenarlar</translation>
  </message>
  <message>
   <location filename="../ui/layout/layers.py" />
   <source>Sheet {number}</source>
   <translation>Pafta {number}</translation>
  </message>
  <message>
   <location filename="../ui/layout/layers.py" />
   <source>Sheets</source>
   <translation>Paftalar</translation>
  </message>
  <message>
   <location filename="../ui/layout/plan.py" />
   <source>North</source>
   <translation>Kuzey</translation>
  </message>
  <message>
   <location filename="../ui/layout/plan.py" />
   <source>Grid north</source>
   <translation>Grid kuzeyi</translation>
  </message>
  <message>
   <location filename="../ui/layout/plan.py" />
   <source>Legend</source>
   <translation>Gösterim</translation>
  </message>
  <message>
   <location filename="../ui/layout/plan.py" />
   <source>Scale</source>
   <translation>Ölçek</translation>
  </message>
  <message>
   <location filename="../ui/layout/plan.py" />
   <source>Sheet</source>
   <translation>Pafta</translation>
  </message>
  <message>
   <location filename="../ui/menu/algorithm_dialog.py" />
   <source>Other settings</source>
   <translation>Diğer ayarlar</translation>
  </message>
  <message>
   <location filename="../ui/menu/algorithm_dialog.py" />
   <source>Control and datum</source>
   <translation>Dayanak noktaları ve datum</translation>
  </message>
  <message>
   <location filename="../ui/menu/algorithm_dialog.py" />
   <source>Tests and outliers</source>
   <translation>Testler ve uyuşumsuz ölçüler</translation>
  </message>
  <message>
   <location filename="../ui/menu/algorithm_dialog.py" />
   <source>Weights of the measurements</source>
   <translation>Ölçülerin ağırlıkları</translation>
  </message>
  <message>
   <location filename="../ui/menu/algorithm_dialog.py" />
   <source>Reductions and heights</source>
   <translation>İndirgemeler ve yükseklikler</translation>
  </message>
  <message>
   <location filename="../ui/menu/algorithm_dialog.py" />
   <source>Reading the tables</source>
   <translation>Tabloların okunması</translation>
  </message>
  <message>
   <location filename="../ui/menu/algorithm_dialog.py" />
   <source>Map and report</source>
   <translation>Harita ve rapor</translation>
  </message>
  <message>
   <location filename="../ui/menu/dialogs.py" />
   <source>Switch the plugin “Processing” on in the plugin manager first.</source>
   <translation>Önce eklenti yöneticisinde “Processing” eklentisini etkinleştirin.</translation>
  </message>
  <message>
   <location filename="../ui/menu/example_layers.py" />
   <source>Example: {title}</source>
   <translation>Örnek: {title}</translation>
  </message>
  <message>
   <location filename="../ui/menu/menu.py" />
   <source>Job panel</source>
   <translation>İş paneli</translation>
  </message>
  <message>
   <location filename="../ui/menu/menu.py" />
   <source>Examples</source>
   <translation>Örnekler</translation>
  </message>
  <message>
   <location filename="../ui/menu/menu.py" />
   <source>Models</source>
   <translation>Modeller</translation>
  </message>
  <message>
   <location filename="../ui/menu/menu.py" />
   <source>Copy the models to the toolbox</source>
   <translation>Modelleri araç kutusuna kopyala</translation>
  </message>
  <message>
   <location filename="../ui/menu/menu.py" />
   <source>The models are in the Processing toolbox, under Models › Nirengi.</source>
   <translation>Modeller, İşlem araç kutusunda Modeller › Nirengi altındadır.</translation>
  </message>
  <message>
   <location filename="../ui/menu/models.py" />
   <source>Import, check and adjust baselines</source>
   <translation>Bazları içe aktar, kontrol et ve dengele</translation>
  </message>
  <message>
   <location filename="../ui/menu/models.py" />
   <source>Fit a geoid and densify with heights</source>
   <translation>Jeoit belirle ve yüksekliklerle sıklaştır</translation>
  </message>
  <message>
   <location filename="../ui/menu/models.py" />
   <source>Report of the checks</source>
   <translation>Kontrol raporu</translation>
  </message>
  <message>
   <location filename="../ui/menu/models.py" />
   <source>Report of the geoid</source>
   <translation>Jeoit raporu</translation>
  </message>
  <message>
   <location filename="../ui/menu/models.py" />
   <source>CRS of the geoid points</source>
   <translation>Jeoit noktalarının KRS'si</translation>
  </message>
  <message>
   <location filename="../ui/menu/models.py" />
   <source>Imports GNSS baselines, checks their repeats and loops, and adjusts them. It warns if the global test does not pass.</source>
   <translation>GNSS bazlarını içe aktarır, tekrarlarını ve luplarını kontrol eder, sonra dengeler. Model testi geçmezse uyarır.</translation>
  </message>
  <message>
   <location filename="../ui/menu/models.py" />
   <source>Fits a local geoid to GNSS/levelling points, and densifies a national network with orthometric heights from it. It warns if the global test does not pass.</source>
   <translation>GNSS/nivelman noktalarından yerel bir jeoit belirler ve ülke ağını, bu jeoitten bulunan ortometrik yüksekliklerle birlikte sıklaştırır. Model testi geçmezse uyarır.</translation>
  </message>
  <message>
   <location filename="../ui/menu/models.py" />
   <source>The global test did not pass. Read the report before using the coordinates.</source>
   <translation>Model testi geçmedi. Koordinatları kullanmadan önce raporu okuyun.</translation>
  </message>
  <message>
   <location filename="../ui/menu/models.py" />
   <source>{path} could not be written.</source>
   <translation>{path} yazılamadı.</translation>
  </message>
  <message>
   <location filename="../ui/panel/advice.py" />
   <source>Remove outliers in turn</source>
   <translation>Uyuşumsuzları sırayla ayıkla</translation>
  </message>
  <message>
   <location filename="../ui/panel/advice.py" />
   <source>Leave out id {ids}</source>
   <translation>Ölçüyü çıkar: no. {ids}</translation>
  </message>
  <message>
   <location filename="../ui/panel/advice.py" />
   <source>Leave out the set-up at {station}</source>
   <translation>{station} kurulumunu çıkar</translation>
  </message>
  <message>
   <location filename="../ui/panel/advice.py" />
   <source>Release {stations}</source>
   <translation>Serbest bırak: {stations}</translation>
  </message>
  <message>
   <location filename="../ui/panel/advice.py" />
   <source>Scale the sigmas to fit</source>
   <translation>Standart sapmaları ölçülere uydur</translation>
  </message>
  <message>
   <location filename="../ui/panel/advice.py" />
   <source>Scale the sigmas by {factor:g}</source>
   <translation>Standart sapmaları {factor:g} ile çarp</translation>
  </message>
  <message>
   <location filename="../ui/panel/advice.py" />
   <source>Weight the control</source>
   <translation>Dayanakları ağırlıklandır</translation>
  </message>
  <message>
   <location filename="../ui/panel/dock.py" />
   <source>The survey is imported, and not adjusted</source>
   <translation>Ölçüler içe aktarıldı, henüz dengelenmedi</translation>
  </message>
  <message>
   <location filename="../ui/panel/dock.py" />
   <source>Importing…</source>
   <translation>İçe aktarılıyor…</translation>
  </message>
  <message>
   <location filename="../ui/panel/dock.py" />
   <source>Type the coordinates of {stations} in the CRS of the control, or untick them.</source>
   <translation>Şu noktaların koordinatlarını dayanak KRS'sinde yazın ya da işaretlerini kaldırın: {stations}.</translation>
  </message>
  <message>
   <location filename="../ui/panel/dock.py" />
   <source>{path} could not be opened.</source>
   <translation>{path} açılamadı.</translation>
  </message>
  <message>
   <location filename="../ui/panel/dock.py" />
   <source>Re-adjust first, so that the files agree with the panel and the map.</source>
   <translation>Dosyaların panel ve haritayla uyuşması için önce yeniden dengeleyin.</translation>
  </message>
  <message>
   <location filename="../ui/panel/dock.py" />
   <source>The input has changed. Check that the right rows are left out.</source>
   <translation>Girdi değişti. Doğru satırların dışarıda bırakıldığını kontrol edin.</translation>
  </message>
  <message>
   <location filename="../ui/panel/dock.py" />
   <source>Adjusting…</source>
   <translation>Dengeleniyor…</translation>
  </message>
  <message>
   <location filename="../ui/panel/dock.py" />
   <source>Nothing was changed. {reason}</source>
   <translation>Hiçbir şey değiştirilmedi. {reason}</translation>
  </message>
  <message>
   <location filename="../ui/panel/dock.py" />
   <source>Changes that wait for Re-adjust: {count}.</source>
   <translation>“Yeniden dengele” için bekleyen değişiklikler: {count}.</translation>
  </message>
  <message>
   <location filename="../ui/panel/dock.py" />
   <source>Tick the control, or untick an observation, and re-adjust.</source>
   <translation>Dayanak noktalarını işaretleyin ya da bir ölçünün işaretini kaldırın, sonra yeniden dengeleyin.</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>Near the limit</source>
   <translation>Sınıra yakın</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>Left out</source>
   <translation>Dışarıda bırakıldı</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>Not adjusted</source>
   <translation>Dengelenmedi</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>Not held</source>
   <translation>Sabit alınmadı</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>Released</source>
   <translation>Serbest bırakıldı</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>Not observed</source>
   <translation>Ölçülmemiş</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>Untick an observation to leave it out.</source>
   <translation>Bir ölçüyü dışarıda bırakmak için işaretini kaldırın.</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>The figures are of the test that fails, or else of the worst component.</source>
   <translation>Değerler geçmeyen teste, yoksa en kötü bileşene aittir.</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>Component</source>
   <translation>Bileşen</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>Adjusted minus observed.</source>
   <translation>Dengelenmiş eksi ölçülen.</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>Estimated error</source>
   <translation>Kestirilen hata</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>The error in this observation that would explain the residuals.</source>
   <translation>Bu ölçüde bulunsaydı düzeltmeleri açıklayacak olan hata.</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>Double-click to type. Empty a row to take the survey's coordinates again.</source>
   <translation>Yazmak için çift tıklayın. Ölçü paketindeki koordinatlara dönmek için satırı boşaltın.</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>H, orthometric</source>
   <translation>H, ortometrik</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>h, ellipsoidal</source>
   <translation>h, elipsoit</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>Tick a station to hold it as control.</source>
   <translation>Dayanak noktası olarak tutmak için noktayı işaretleyin.</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>Shift (mm)</source>
   <translation>Kayıklık (mm)</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>From the given position to where the observations alone put the point.</source>
   <translation>Verilen konumdan, noktanın yalnız ölçülerle bulunan konumuna.</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>Sort by this column to see the most suspect first.</source>
   <translation>En şüphelileri başta görmek için bu sütuna göre sıralayın.</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>Statistic</source>
   <translation>Test büyüklüğü</translation>
  </message>
  <message>
   <location filename="../ui/panel/fields.py" />
   <source>Critical</source>
   <translation>Sınır değer</translation>
  </message>
  <message>
   <location filename="../ui/panel/groups.py" />
   <source>Survey {name}</source>
   <translation>Ölçü paketi {name}</translation>
  </message>
  <message>
   <location filename="../ui/panel/groups.py" />
   <source>Run {number}: {figures}</source>
   <translation>Dengeleme {number}: {figures}</translation>
  </message>
  <message>
   <location filename="../ui/panel/groups.py" />
   <source>Inputs of run {number}</source>
   <translation>Dengeleme {number} girdileri</translation>
  </message>
  <message>
   <location filename="../ui/panel/job_tab.py" />
   <source>All settings…</source>
   <translation>Tüm ayarlar…</translation>
  </message>
  <message>
   <location filename="../ui/panel/job_tab.py" />
   <source>As the control is</source>
   <translation>Dayanak noktalarınınki gibi</translation>
  </message>
  <message>
   <location filename="../ui/panel/opening.py" />
   <source>Open the files of a survey</source>
   <translation>Ölçü dosyalarını aç</translation>
  </message>
  <message>
   <location filename="../ui/panel/opening.py" />
   <source>Do these files belong to the survey {name}? Its own files are then imported again with them, into a new survey that keeps the control.</source>
   <translation>Bu dosyalar {name} ölçü paketine mi ait? Öyleyse paketin kendi dosyaları bunlarla birlikte, dayanak noktalarını koruyan yeni bir pakete yeniden aktarılır.</translation>
  </message>
  <message>
   <location filename="../ui/panel/rerun.py" />
   <source>Stop editing the layer “{layer}” first.</source>
   <translation>Önce “{layer}” katmanında düzenlemeyi bitirin.</translation>
  </message>
  <message>
   <location filename="../ui/panel/rerun.py" />
   <source>“{label}” is no longer available. Run the adjustment from its dialog.</source>
   <translation>“{label}” artık yok. Dengelemeyi kendi penceresinden çalıştırın.</translation>
  </message>
  <message>
   <location filename="../ui/panel/station_model.py" />
   <source>Nothing was pasted. Each row must be a station's id and then its coordinates, in the order of the table. This one is not: {row}</source>
   <translation>Hiçbir şey yapıştırılmadı. Her satırda önce nokta adı, sonra tablodaki sırayla koordinatları olmalı. Bu satır öyle değil: {row}</translation>
  </message>
  <message>
   <location filename="../ui/panel/station_tab.py" />
   <source>As the points are</source>
   <translation>Noktalarınki gibi</translation>
  </message>
  <message>
   <location filename="../ui/panel/station_tab.py" />
   <source>Paste</source>
   <translation>Yapıştır</translation>
  </message>
  <message>
   <location filename="../ui/panel/station_tab.py" />
   <source>Rows of an id and its coordinates, in the order of the table.</source>
   <translation>Nokta adı ve tablodaki sırayla koordinatlarından oluşan satırlar.</translation>
  </message>
  <message>
   <location filename="../ui/panel/storage.py" />
   <source>The runs that were saved with this project cannot be read. Their layers are not affected. Adjust again from a dialog, or drop the survey here.</source>
   <translation>Bu projeyle kaydedilen dengelemeler okunamıyor. Katmanları bundan etkilenmez. Bir iletişim kutusundan yeniden dengeleyin ya da ölçü paketini buraya bırakın.</translation>
  </message>
  <message>
   <location filename="../ui/panel/summary.py" />
   <source>No adjustment yet</source>
   <translation>Henüz dengeleme yok</translation>
  </message>
  <message>
   <location filename="../ui/panel/summary.py" />
   <source>Drop the files of a survey here: GNSS baselines, field books or tables. They are imported and adjusted, and you can then choose the control and deliver.

An adjustment from the Nirengi menu appears here too.</source>
   <translation>Ölçü dosyalarını buraya bırakın: GNSS bazları, ölçü karneleri ya da tablolar. Dosyalar içe aktarılır ve dengelenir; ardından dayanak noktalarını seçip teslim edebilirsiniz.

Nirengi menüsünden yapılan bir dengeleme de burada görünür.</translation>
  </message>
  <message>
   <location filename="../ui/panel/summary.py" />
   <source>Before: {figures}</source>
   <translation>Önceki: {figures}</translation>
  </message>
  <message>
   <location filename="../ui/panel/summary.py" />
   <source>What to do next</source>
   <translation>Sonraki adım</translation>
  </message>
  <message>
   <location filename="../ui/panel/summary.py" />
   <source>From the import</source>
   <translation>İçe aktarmadan</translation>
  </message>
  <message>
   <location filename="../ui/panel/table.py" />
   <source>Untick</source>
   <translation>İşareti kaldır</translation>
  </message>
  <message>
   <location filename="../ui/panel/table.py" />
   <source>Tick</source>
   <translation>İşaretle</translation>
  </message>
  <message>
   <location filename="../ui/panel/table.py" />
   <source>Zoom to the selection</source>
   <translation>Seçime yakınlaştır</translation>
  </message>
  <message>
   <location filename="../ui/panel/table_model.py" />
   <source>The input's field “use” leaves this row out.</source>
   <translation>Girdinin “use” alanı bu satırı dışarıda bırakıyor.</translation>
  </message>
  <message>
   <location filename="../ui/panel/widgets.py" />
   <source>Open files…</source>
   <translation>Dosya aç…</translation>
  </message>
  <message>
   <location filename="../ui/panel/widgets.py" />
   <source>Choose an earlier run to go back to it.</source>
   <translation>Geri dönmek için önceki bir dengelemeyi seçin.</translation>
  </message>
  <message>
   <location filename="../ui/panel/widgets.py" />
   <source>Remove this run from the list and the map. Its files stay.</source>
   <translation>Bu dengelemeyi listeden ve haritadan kaldırır. Dosyaları kalır.</translation>
  </message>
  <message>
   <location filename="../ui/panel/widgets.py" />
   <source>Deliver…</source>
   <translation>Teslim et…</translation>
  </message>
  <message>
   <location filename="../ui/panel/widgets.py" />
   <source>Station or id</source>
   <translation>Nokta ya da ölçü no</translation>
  </message>
  <message>
   <location filename="../ui/panel/widgets.py" />
   <source>Stations and control</source>
   <translation>Noktalar ve dayanak</translation>
  </message>
  <message>
   <location filename="../ui/panel/widgets.py" />
   <source>Job</source>
   <translation>İş</translation>
  </message>
  <message>
   <location filename="../ui/panel/widgets.py" />
   <source>Cancel</source>
   <translation>İptal</translation>
  </message>
  <message>
   <location filename="../ui/panel/widgets.py" />
   <source>Open the dialog…</source>
   <translation>İletişim kutusunu aç…</translation>
  </message>
  <message>
   <location filename="../ui/panel/widgets.py" />
   <source>Re-adjust</source>
   <translation>Yeniden dengele</translation>
  </message>
  <message>
   <location filename="../ui/panel/widgets.py" />
   <source>Ellipses</source>
   <translation>Elipsler</translation>
  </message>
  <message>
   <location filename="../ui/panel/widgets.py" />
   <source>Adjust</source>
   <translation>Dengele</translation>
  </message>
  <message>
   <location filename="../ui/panel/widgets.py" />
   <source>control points: {control}, left out: {excluded}</source>
   <translation>dayanak: {control}, çıkarılan: {excluded}</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/control.py" />
   <source>undecided while an outlier is in</source>
   <translation>uyuşumsuz ölçü varken karar verilemez</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/control.py" />
   <source>Round</source>
   <translation>Tur</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/control.py" />
   <source>Rise of vᵀPv</source>
   <translation>vᵀPv artışı</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/control.py" />
   <source>Rank</source>
   <translation>Rang</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/control.py" />
   <source>Outcome</source>
   <translation>Sonuç</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/control.py" />
   <source>Holding the control raises vᵀPv above that of the free network (σ₀ = {sigma0}, f = {dof}). The rise is tested. Points or heights that stand out from the others are released, and any misfit that is left is taken as the scatter of the control.</source>
   <translation>Dayanak noktalarını sabit almak vᵀPv değerini serbest ağınkinin (σ₀ = {sigma0}, f = {dof}) üzerine çıkarır. Bu artış test edilir. Ötekilerden ayrılan noktalar veya yükseklikler serbest bırakılır; kalan uyuşumsuzluk dayanak noktalarının saçılımı sayılır.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/control.py" />
   <source>the height of {station} is at fault</source>
   <translation>{station} noktasının yüksekliği hatalı</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/control.py" />
   <source>{station} is at fault</source>
   <translation>{station} noktası hatalı</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/control.py" />
   <source>they disagree, and none can be singled out</source>
   <translation>uyuşumsuz; hatalı nokta ayırt edilemiyor</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/control.py" />
   <source>they agree</source>
   <translation>uyuşumlu</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/control.py" />
   <source>they scatter throughout</source>
   <translation>hepsinde saçılım var</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/control.py" />
   <source>they agree, with sigmas of {sigmas} mm</source>
   <translation>{sigmas} mm standart sapmayla uyuşuyorlar</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/control.py" />
   <source>There are too many control points to test each one.</source>
   <translation>Dayanak noktaları tek tek test edilemeyecek kadar çok.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/control.py" />
   <source>Δ is where the observations put the point when it alone is released, minus where it is given. F tests one, two or three of its coordinates, with the critical value below.</source>
   <translation>Δ, yalnızca o nokta serbest bırakıldığında ölçülerden bulunan konumun verilen konumdan farkıdır. F, noktanın bir, iki ya da üç koordinatını test eder; sınır değer sütun başlığının altındadır.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/control.py" />
   <source>Each point in the first round</source>
   <translation>İlk turda noktalar</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/control.py" />
   <source>Test</source>
   <translation>Test</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/control.py" />
   <source>Adjusted minus given.</source>
   <translation>Dengelenmiş eksi verilen.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Coordinate system</source>
   <translation>Koordinat sistemi</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Nothing</source>
   <translation>Yok</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Sources</source>
   <translation>Kaynaklar</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source> … ({count} in all, listed at the end)</source>
   <translation> … (toplam {count}; tamamı raporun sonunda)</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Free network: no point was held (datum defect {defect}).</source>
   <translation>Serbest ağ: hiçbir nokta sabit alınmadı (datum defekti {defect}).</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>No given coordinates place it, so the results are local.</source>
   <translation>Ağı yerleştiren koordinat verilmediğinden sonuçlar yereldir.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>It has minimal constraints.</source>
   <translation>En az zorlamayla dengelendi.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Partly free: the control leaves a datum defect of {defect}.</source>
   <translation>Kısmen serbest: dayanak noktalarından sonra kalan datum defekti {defect}.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Tied to the control below.</source>
   <translation>Aşağıdaki dayanak noktalarına bağlı.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Three rotations and a scale were estimated.</source>
   <translation>Üç dönüklük ve bir ölçek kestirildi.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>A scale was estimated.</source>
   <translation>Bir ölçek kestirildi.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>The control keeps its coordinates, and its scatter is in the sigmas.</source>
   <translation>Dayanak noktaları koordinatlarını korur; saçılımları standart sapmalara katılmıştır.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>No geoid was given.</source>
   <translation>Jeoit verilmedi.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Orthometric heights come from a geoid.</source>
   <translation>Ortometrik yükseklikler bir jeoitten gelir.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Orthometric heights come from a surface through the levelled control.</source>
   <translation>Ortometrik yükseklikler nivelmanlı dayanak noktalarından geçen bir yüzeyden gelir.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Held in position and height</source>
   <translation>Konumu ve yüksekliği sabit</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Held in position</source>
   <translation>Konumu sabit</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Held in easting</source>
   <translation>Sağa değeri sabit</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Held in northing</source>
   <translation>Yukarı değeri sabit</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Held in height</source>
   <translation>Yüksekliği sabit</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Levelled heights used</source>
   <translation>Kullanılan nivelman yükseklikleri</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Fitted to, but not held</source>
   <translation>Ağın oturtulduğu (sabit olmayan) noktalar</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Left out by the surveyor</source>
   <translation>Ölçmecinin çıkardıkları</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Switched off in the data (use = 0)</source>
   <translation>Veride kapatılanlar (use = 0)</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Only the surveyor's selection was read of</source>
   <translation>Yalnızca ölçmecinin seçimi okunan katman</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Control released by the surveyor</source>
   <translation>Ölçmecinin serbest bıraktığı dayanak noktaları</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Removed by the outlier test</source>
   <translation>Uyuşumsuz ölçü testinin çıkardıkları</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Given less weight by the outlier test</source>
   <translation>Uyuşumsuz ölçü testinin ağırlığını düşürdükleri</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Control rejected by the control test</source>
   <translation>Dayanak testinin reddettiği noktalar</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Heights rejected by the control test</source>
   <translation>Dayanak testinin reddettiği yükseklikler</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/cover.py" />
   <source>Not adjusted, for want of observations</source>
   <translation>Ölçüsü olmadığı için dengelenmeyenler</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>All baselines</source>
   <translation>Bütün bazlar</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>All measurements</source>
   <translation>Bütün ölçüler</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>After cleaning</source>
   <translation>Ayıklamadan sonra</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>Densification of a national network</source>
   <translation>Ülke ağının sıklaştırılması</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>Network</source>
   <translation>Ağ</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>Free adjustment and outliers</source>
   <translation>Serbest dengeleme ve uyuşumsuz ölçüler</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>Control test</source>
   <translation>Dayanak noktası testi</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>Constrained adjustment</source>
   <translation>Dayalı dengeleme</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>On the accepted control</source>
   <translation>Kabul edilen dayanak noktalarıyla</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>Settings and statistics</source>
   <translation>Ayarlar ve istatistikler</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>General test of model errors</source>
   <translation>Model hatalarının genel testi</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>Limits of σ₀</source>
   <translation>σ₀ sınırları</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>Δ is the network fitted onto the accepted control, minus the given coordinates. F is from the last round that the point took part in.</source>
   <translation>Δ, kabul edilen dayanak noktalarına oturtulan ağın koordinatlarının verilen koordinatlardan farkıdır. F, noktanın katıldığı son turdan alınmıştır.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>Verdict on each point</source>
   <translation>Her nokta için karar</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>Known H</source>
   <translation>Bilinen H</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>Geoid height</source>
   <translation>Jeoit yüksekliği</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>Misfit</source>
   <translation>Aykırılık</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>ΔH = Δh − ΔN was formed along every baseline of the free GNSS solution, and adjusted as a levelling network onto these known heights. The misfit is h − N − H about its mean.</source>
   <translation>Serbest GNSS çözümünün her bazı için ΔH = Δh − ΔN hesaplandı ve bu bilinen yüksekliklere dayalı bir nivelman ağı olarak dengelendi. Aykırılık, h − N − H değerinin kendi ortalamasından farkıdır.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/densification.py" />
   <source>X(national) = T + (1 + k) R X(GNSS), in the coordinate frame convention, with T = ({translations}) m. It holds for this area only.</source>
   <translation>X(ülke) = T + (1 + k) R X(GNSS); koordinat çerçevesi (coordinate frame) kuralıyla, T = ({translations}) m. Yalnızca bu bölge için geçerlidir.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/derived.py" />
   <source>σ across</source>
   <translation>σ enine</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/derived.py" />
   <source>Distances are horizontal, in the plane of the adjustment, and north is the grid's.</source>
   <translation>Kenarlar yatay ve dengeleme düzlemindedir; azimutlar grid kuzeyinden sayılır.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/derived.py" />
   <source>Grid distance</source>
   <translation>Projeksiyon kenarı</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/derived.py" />
   <source>Grid bearing</source>
   <translation>Semt</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/derived.py" />
   <source>Distances and azimuths are in the horizon of the first point, from true north. Heights are ellipsoidal.</source>
   <translation>Kenarlar ve azimutlar ilk noktanın ufuk düzlemindedir; azimutlar coğrafi kuzeyden sayılır. Yükseklikler elipsoit yüksekliğidir.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/derived.py" />
   <source>below the limit</source>
   <translation>sınırın altında</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/derived.py" />
   <source>within chance</source>
   <translation>rastlantı sınırları içinde</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/derived.py" />
   <source>small, but significant</source>
   <translation>küçük ama anlamlı</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/derived.py" />
   <source>model error</source>
   <translation>model hatası</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/derived.py" />
   <source>Non-centrality w = vᵀPv − f</source>
   <translation>Dış merkezlik parametresi w = vᵀPv − f</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/derived.py" />
   <source>Its limit w₀ = δ₀²</source>
   <translation>Sınır değeri w₀ = δ₀²</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/derived.py" />
   <source>w that the global test finds</source>
   <translation>Model testinin belirleyebildiği w</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/derived.py" />
   <source>Level of Baarda's B-method</source>
   <translation>Baarda B yönteminde yanılma olasılığı</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/derived.py" />
   <source>Its limit of σ₀</source>
   <translation>Bu yöntemde σ₀ sınırı</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/derived.py" />
   <source>w measures all the errors of the model together, against the sigmas that were given. With many degrees of freedom chance alone often takes it past w₀, so it counts as a model error only if the global test fails too.</source>
   <translation>w, modelin bütün hatalarını birlikte ve verilen standart sapmalara göre ölçer. Serbestlik derecesi büyükken salt rastlantıyla da sık sık w₀ değerini aşar; bu yüzden ancak model testi de geçilmezse model hatası sayılır.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/document.py" />
   <source>Residuals</source>
   <translation>Düzeltmeler</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/document.py" />
   <source>Variance components</source>
   <translation>Varyans bileşenleri</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/document.py" />
   <source>Removed outliers</source>
   <translation>Çıkarılan uyuşumsuz ölçüler</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/document.py" />
   <source>{source}: {rows} measurements between {stations} stations</source>
   <translation>{source}: {stations} nokta arasında {rows} ölçü</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/document.py" />
   <source>Adjusted coordinates</source>
   <translation>Dengelenmiş koordinatlar</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/document.py" />
   <source>Geocentric and geographic coordinates</source>
   <translation>Jeosantrik ve coğrafi koordinatlar</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/document.py" />
   <source>Epochs and velocities</source>
   <translation>Epoklar ve hızlar</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/document.py" />
   <source>Relative precision</source>
   <translation>Bağıl duyarlık</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/document.py" />
   <source>Comparison with the given coordinates</source>
   <translation>Verilen koordinatlarla karşılaştırma</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/document.py" />
   <source>Adjusted baselines</source>
   <translation>Dengelenmiş bazlar</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/document.py" />
   <source>Observations, the most suspect first</source>
   <translation>Ölçüler (en şüpheliden başlayarak)</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/document.py" />
   <source>The lists of the first page, in full</source>
   <translation>İlk sayfadaki listelerin tamamı</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/epochs.py" />
   <source>Given</source>
   <translation>Verilen</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/epochs.py" />
   <source>Interpolated</source>
   <translation>Enterpolasyon</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/epochs.py" />
   <source>Grid</source>
   <translation>Grid</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/epochs.py" />
   <source>mm/yr</source>
   <translation>mm/yıl</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/epochs.py" />
   <source>Source</source>
   <translation>Kaynak</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/epochs.py" />
   <source>All other coordinates in this report are those of the reference epoch, {reference}. Those of {survey}, the mean date of the measurements, follow from the velocities.</source>
   <translation>Bu rapordaki diğer bütün koordinatlar referans epoğundadır ({reference}). Ölçülerin ortalama tarihi olan {survey} epoğundaki koordinatlar hızlardan hesaplanmıştır.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/epochs.py" />
   <source>Velocities</source>
   <translation>Hızlar</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/figures.py" />
   <source>passes</source>
   <translation>geçti</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/figures.py" />
   <source>too large</source>
   <translation>çok büyük</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/figures.py" />
   <source>too small</source>
   <translation>çok küçük</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/figures.py" />
   <source>untested</source>
   <translation>test edilmedi</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/figures.py" />
   <source>Outliers</source>
   <translation>Uyuşumsuz ölçüler</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/figures.py" />
   <source>{count} removed</source>
   <translation>{count} ölçü çıkarıldı</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/figures.py" />
   <source>Largest position error</source>
   <translation>En büyük konum hatası</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/figures.py" />
   <source>Largest height sigma</source>
   <translation>En büyük yükseklik standart sapması</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/figures.py" />
   <source>at point {station}</source>
   <translation>{station} noktasında</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/figures.py" />
   <source>Only the {count} largest ellipses are drawn.</source>
   <translation>Yalnızca en büyük {count} elips çizildi.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/figures.py" />
   <source>Standardised residual</source>
   <translation>Standartlaştırılmış düzeltme</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/figures.py" />
   <source>Critical value ±{value}</source>
   <translation>Sınır değer ±{value}</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/model.py" />
   <source>Datum asked for</source>
   <translation>İstenen datum</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/model.py" />
   <source>Significance level α</source>
   <translation>Yanılma olasılığı α</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/model.py" />
   <source>Level of each test α₀</source>
   <translation>Her testin yanılma olasılığı α₀</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/model.py" />
   <source>Precision scaled by</source>
   <translation>Duyarlık hesabında kullanılan</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/model.py" />
   <source>σ₀ a priori</source>
   <translation>Öncül σ₀</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/model.py" />
   <source>Fixed points</source>
   <translation>Sabit noktalar</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/model.py" />
   <source>Unknowns u</source>
   <translation>Bilinmeyen sayısı u</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/model.py" />
   <source>Confidence ellipse over standard</source>
   <translation>Güven elipsi / hata elipsi oranı</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/model.py" />
   <source>Iterations</source>
   <translation>İterasyon sayısı</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/model.py" />
   <source>Estimated parameters</source>
   <translation>Kestirilen parametreler</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/model.py" />
   <source>Rotations and scale</source>
   <translation>Dönüklükler ve ölçek</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/model.py" />
   <source>significant</source>
   <translation>anlamlı</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/model.py" />
   <source>Parameter</source>
   <translation>Parametre</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/model.py" />
   <source>Value</source>
   <translation>Değer</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/model.py" />
   <source>not significant</source>
   <translation>anlamlı değil</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/model.py" />
   <source>Factor of the sigmas</source>
   <translation>Standart sapma katsayısı</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/observations.py" />
   <source>Single value</source>
   <translation>Tek değer</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/observations.py" />
   <source>Height</source>
   <translation>Yükseklik</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/observations.py" />
   <source>Whole vector</source>
   <translation>Vektörün tamamı</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/observations.py" />
   <source>Antenna height</source>
   <translation>Anten yüksekliği</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/observations.py" />
   <source>Step</source>
   <translation>Adım</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/observations.py" />
   <source>σ₀ before</source>
   <translation>Önceki σ₀</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/observations.py" />
   <source>f before</source>
   <translation>Önceki f</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/observations.py" />
   <source>v is adjusted minus observed, r the redundancy, MDB the minimal detectable bias, and δ the external reliability. MDB rests on the sigmas before adjusting.</source>
   <translation>v dengelenmiş eksi ölçülen değer, r fazla ölçü payı, MDB belirlenebilir en küçük hata, δ dış güvenirliktir. MDB, dengeleme öncesi standart sapmalara dayanır.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/observations.py" />
   <source>A baseline is tested in each component, in height, as a whole and with its set-ups. It shows the test that fails, or else its worst component.</source>
   <translation>Bir baz her bileşeninde, yükseklikte, bütün olarak ve kurulumlarıyla birlikte test edilir. Geçmeyen test, yoksa en kötü bileşen gösterilir.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/observations.py" />
   <source>Observed</source>
   <translation>Ölçü</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/points.py" />
   <source>Ellipsoidal h</source>
   <translation>Elipsoit h</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/points.py" />
   <source>Orthometric H</source>
   <translation>Ortometrik H</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/points.py" />
   <source>Given H</source>
   <translation>Verilen H</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/points.py" />
   <source>±h at {percent:g} %</source>
   <translation>±h (%{percent:g})</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/points.py" />
   <source>For all of them, switch on “{label}”, or deliver a coordinate list.</source>
   <translation>Tamamı için “{label}” seçeneğini açın ya da bir koordinat listesi teslim edin.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/points.py" />
   <source>Latitude</source>
   <translation>Enlem</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/points.py" />
   <source>Longitude</source>
   <translation>Boylam</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/points.py" />
   <source>σp and σw are Helmert's and Werkmeister's position errors, and a and b the semi-axes of the standard ellipse. A, B and ±h hold with {percent:g} % confidence.</source>
   <translation>σp ve σw Helmert ve Werkmeister konum hataları, a ve b hata elipsinin yarı eksenleridir. A, B ve ±h %{percent:g} güvenle geçerlidir.</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/points.py" />
   <source>Length</source>
   <translation>Uzunluk</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/points.py" />
   <source>a over length</source>
   <translation>a / uzunluk</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/points.py" />
   <source>Standard deviation</source>
   <translation>Standart sapma</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/stochastic.py" />
   <source>Sigma factors, horizontal / vertical</source>
   <translation>Standart sapma katsayıları, yatay / düşey</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/stochastic.py" />
   <source>Centring / antenna height error</source>
   <translation>Merkezlendirme / anten yüksekliği hatası</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/stochastic.py" />
   <source>Centring error</source>
   <translation>Merkezlendirme hatası</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/stochastic.py" />
   <source>Reduced to the map plane</source>
   <translation>Projeksiyon düzlemine indirgendi</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/stochastic.py" />
   <source>yes</source>
   <translation>evet</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/stochastic.py" />
   <source>no</source>
   <translation>hayır</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/stochastic.py" />
   <source>Curvature and refraction</source>
   <translation>Yer eğriliği ve refraksiyon</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/stochastic.py" />
   <source>Sigma of 1 km, a priori</source>
   <translation>1 km'nin standart sapması, öncül</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/stochastic.py" />
   <source>Sigma of 1 km, a posteriori</source>
   <translation>1 km'nin standart sapması, soncul</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/stochastic.py" />
   <source>Space</source>
   <translation>Uzay</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/stochastic.py" />
   <source>Flat and local</source>
   <translation>Düz ve yerel</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/stochastic.py" />
   <source>On the ellipsoid</source>
   <translation>Elipsoit üzerinde</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/stochastic.py" />
   <source>Geoid heights</source>
   <translation>Jeoit yükseklikleri</translation>
  </message>
  <message>
   <location filename="../ui/report/adjustment/stochastic.py" />
   <source>Largest deflection of the vertical</source>
   <translation>En büyük çekül sapması</translation>
  </message>
  <message>
   <location filename="../ui/report/blocks.py" />
   <source>Further notes in the log: {count}.</source>
   <translation>Günlükteki diğer notlar: {count}.</translation>
  </message>
  <message>
   <location filename="../ui/report/charts.py" />
   <source>Count</source>
   <translation>Sayı</translation>
  </message>
  <message>
   <location filename="../ui/report/charts.py" />
   <source>Normal distribution</source>
   <translation>Normal dağılım</translation>
  </message>
  <message>
   <location filename="../ui/report/charts.py" />
   <source>Values beyond the axis, counted in its end bars: {count}.</source>
   <translation>Eksenin dışında kalıp uç sütunlarda sayılan değer sayısı: {count}.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/closures.py" />
   <source>Ids</source>
   <translation>Ölçü no</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/closures.py" />
   <source>Tolerance</source>
   <translation>Hata sınırı</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/closures.py" />
   <source>Result</source>
   <translation>Sonuç</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/closures.py" />
   <source>The test fails where w / σ exceeds {critical:.2f} (α = {alpha:g} for the table).</source>
   <translation>w / σ oranı {critical:.2f} değerini aşarsa test geçmez (tablonun tümü için α = {alpha:g}).</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/closures.py" />
   <source>* Named by the user.</source>
   <translation>* Kullanıcının belirttiği lup.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/closures.py" />
   <source>† Made of a single session.</source>
   <translation>† Tek oturumdan oluşuyor.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/closures.py" />
   <source>Measurement (id)</source>
   <translation>Ölçü (no)</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/closures.py" />
   <source>Failing checks explained</source>
   <translation>Açıkladığı geçmeyen kontroller</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/closures.py" />
   <source>The likeliest first, with the amount by which the measurement seems too large. Where a row names several, the checks cannot tell them apart, and the amount is the first one's.</source>
   <translation>En olası ölçü baştadır; değerler, ölçünün ne kadar fazla göründüğünü belirtir. Bir satırda birden çok ölçü varsa kontroller bunları ayırt edemiyor demektir; miktar ilk ölçüye aittir.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/closures.py" />
   <source>over tolerance</source>
   <translation>hata sınırını aşıyor</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/closures.py" />
   <source>fails test</source>
   <translation>testi geçmedi</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/closures.py" />
   <source>ok</source>
   <translation>uygun</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/closures.py" />
   <source>not judged</source>
   <translation>değerlendirilmedi</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>Baseline checks</source>
   <translation>Baz kontrolleri</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>Levelling checks</source>
   <translation>Nivelman kontrolleri</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>{source}: {lines} measurements in use between {stations} stations</source>
   <translation>{source}: {stations} nokta arasında kullanılan {lines} ölçü</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>Plan</source>
   <translation>Kanava</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>measurements</source>
   <translation>ölçü</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>Sigma of 1 km</source>
   <translation>1 km'nin standart sapması</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>one run, from the repeats</source>
   <translation>tek yön, tekrarlardan</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>Known points</source>
   <translation>Bilinen noktalar</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>Repeated baselines</source>
   <translation>Tekrarlı bazlar</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>Between benchmarks</source>
   <translation>Röperler arası</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>Forward and back runs</source>
   <translation>Gidiş-dönüş ölçüleri</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>none to judge</source>
   <translation>değerlendirilecek kontrol yok</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>of {count} checked</source>
   <translation>{count} denetimde</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>{count} failed</source>
   <translation>{count} geçmedi</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>All pass</source>
   <translation>Hepsi geçti</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>Nothing could be judged.</source>
   <translation>Hiçbir şey değerlendirilemedi.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>No check fails. Checks made: {total}.</source>
   <translation>Geçmeyen kontrol yok. Yapılan kontrol sayısı: {total}.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>Beyond the tolerance: {beyond}. Not beyond it, but larger than the sigmas allow: {rest}.</source>
   <translation>Hata sınırını aşan: {beyond}. Hata sınırını aşmayan, ancak standart sapmaların izin verdiğinden büyük olan: {rest}.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>Look up the suspects' station names and set-ups in the field notes. Correct them, measure again, or set their field use to 0.</source>
   <translation>Şüpheli ölçülerin nokta adlarını ve alet kurulumlarını arazi karnelerinden kontrol edin. Ölçüleri düzeltin, yenileyin ya da use alanlarını 0 yapın.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>The known values disagree with what was measured: {pairs}.</source>
   <translation>Bilinen değerler ölçülerle uyuşmuyor: {pairs}.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>A known point may be at fault rather than a measurement. The adjustment's control test tells which.</source>
   <translation>Hata bir ölçüde değil, bilinen bir noktada olabilir. Hangisinde olduğunu dengelemedeki dayanak noktası testi gösterir.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>Suspects</source>
   <translation>Şüpheli ölçüler</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>Measured minus known.</source>
   <translation>Ölçülen eksi bilinen.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>The first measurement minus the second.</source>
   <translation>Birinci ölçü eksi ikinci ölçü.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>The sum around each loop, in the order of its stations.</source>
   <translation>Her lup boyunca, noktalarının sırasıyla alınan toplam.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>Measured minus known. The known points' frame is turned against that of GNSS, so the components differ without any fault, and only the length is judged.</source>
   <translation>Ölçülen eksi bilinen. Bilinen noktaların çerçevesi GNSS'inkine göre dönük olduğundan bileşenler hata olmadan da farklı çıkar; yalnızca uzunluk değerlendirilir.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>Tolerance: {k:g} mm · √km.</source>
   <translation>Hata sınırı: {k:g} mm · √km.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>The sum around each loop, over the mean of each section's runs.</source>
   <translation>Her lup boyunca, hatların gidiş-dönüş ortalamalarıyla alınan toplam.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/document.py" />
   <source>Tolerance: {mm:g} mm + {ppm:g} ppm.</source>
   <translation>Hata sınırı: {mm:g} mm + {ppm:g} ppm.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/sheet.py" />
   <source>Between known points, oriented at both ends</source>
   <translation>Dayalı poligon, iki ucu da yöneltilmiş</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/sheet.py" />
   <source>Between known points, oriented at one end</source>
   <translation>Dayalı poligon, bir ucu yöneltilmiş</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/sheet.py" />
   <source>Between known points, not oriented</source>
   <translation>Dayalı poligon, yöneltmesiz</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/sheet.py" />
   <source>Closed loop</source>
   <translation>Kapalı poligon</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/sheet.py" />
   <source>Nothing places and orients this loop, so its bearings and coordinates are rough.</source>
   <translation>Bu poligonun yerini ve yönünü belirleyen bir şey olmadığından semtleri ve koordinatları yaklaşıktır.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/sheet.py" />
   <source>Traverse {number}: {stations}</source>
   <translation>Poligon {number}: {stations}</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/sheet.py" />
   <source>Angle β</source>
   <translation>Kırılma açısı β</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/sheet.py" />
   <source>Bearing α</source>
   <translation>Semt α</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/sheet.py" />
   <source>Side S</source>
   <translation>Kenar S</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/sheet.py" />
   <source>Y (east)</source>
   <translation>Y (sağa)</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/sheet.py" />
   <source>X (north)</source>
   <translation>X (yukarı)</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/sheet.py" />
   <source>Angular, fβ</source>
   <translation>Açı, fβ</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/sheet.py" />
   <source>Along, fL</source>
   <translation>Boyuna, fL</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/sheet.py" />
   <source>Across, fQ</source>
   <translation>Enine, fQ</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/sheet.py" />
   <source>Height, fH</source>
   <translation>Yükseklik, fH</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/sheet.py" />
   <source>Linear, fS</source>
   <translation>Doğrusal, fS</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/sheet.py" />
   <source>Closure</source>
   <translation>Kapanma</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/sheet.py" />
   <source>Misclosure</source>
   <translation>Kapanma hatası</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>{source}: {readings} readings in use from {setups} set-ups, reduced to {means} means</source>
   <translation>{source}: {setups} kurulumdan kullanılan {readings} okuma, {means} ortalamaya indirgendi</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>Rounds</source>
   <translation>Silsileler</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>Reciprocal distances</source>
   <translation>Karşılıklı kenarlar</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>Reciprocal heights</source>
   <translation>Karşılıklı yükseklik farkları</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>Angles at a station</source>
   <translation>Bir noktadaki açılar</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>Distances between shared marks</source>
   <translation>Ortak noktalar arası uzaklıklar</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>Heights between shared marks</source>
   <translation>Ortak noktalar arası yükseklik farkları</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>Total-station checks</source>
   <translation>Total station kontrolleri</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>Traverse sheets</source>
   <translation>Poligon hesabı</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>A misclosure against known points can also come from a known point, a prism constant, the angle unit or a missing reduction. The adjustment tests these.</source>
   <translation>Bilinen noktalara göre bir kapanma hatası; bilinen bir noktadan, prizma sabitinden, açı biriminden ya da eksik bir indirgemeden de gelebilir. Dengeleme bunları test eder.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>Likeliest cause</source>
   <translation>En olası neden</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>Wrong by</source>
   <translation>Hata miktarı</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>Or else at</source>
   <translation>Ya da şurada</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>Measured minus known: angular (fβ), along (fL), across (fQ, positive to the right) and in height (fH). Tolerances: fβ {angular:g} mgon · √angles; fL {constant:g} mm + {along:g} mm · √legs; fQ {constant:g} mm + {across:g} mm · √km from the start to the farthest station; fH {constant:g} mm + {height:g} mm · √km of length.</source>
   <translation>Ölçülen eksi bilinen: açı (fβ), boyuna (fL), enine (fQ, sağa doğru artı) ve yükseklik (fH). Hata sınırları: fβ {angular:g} mgon · √açı sayısı; fL {constant:g} mm + {along:g} mm · √kenar sayısı; fQ {constant:g} mm + {across:g} mm · √km (başlangıçtan en uzak noktaya); fH {constant:g} mm + {height:g} mm · √km (poligon uzunluğu).</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>The angular misclosure is shared equally, and the others in proportion to the sides. A bearing, side or difference leads to the next point. Each traverse is computed alone: take final coordinates from the adjustment.</source>
   <translation>Açı kapanma hatası eşit, diğerleri kenarlarla orantılı dağıtılmıştır. Semt, kenar ve farklar bir sonraki noktaya doğrudur. Her poligon tek başına hesaplanmıştır: kesin koordinatları dengelemeden alın.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>Sheets are given for {shown} of {count} traverses: those that fail, and then the longest.</source>
   <translation>Toplam {count} poligondan {shown} tanesinin hesabı verilmiştir: önce geçmeyenler, sonra en uzunlar.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>The sigma of one reading, as the rounds imply it. Rounds share their centring, heights and air, so the network is less precise than this.</source>
   <translation>Silsilelere göre bir okumanın standart sapması. Silsilelerde merkezlendirme, yükseklikler ve hava koşulları ortak olduğundan ağın duyarlığı bundan düşüktür.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>Sight</source>
   <translation>Gözlem</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>From the rest</source>
   <translation>Diğerlerinden farkı</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>The first sight minus the reciprocal one, or minus that of a later set-up.</source>
   <translation>İlk gözlem eksi karşılığı ya da sonraki bir kurulumdaki gözlem.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>Angles that were measured twice or round the horizon, and those between known points (*). Tolerance: {angular:g} mgon · √angles.</source>
   <translation>İki kez ya da ufku kapatacak biçimde ölçülen açılar ile bilinen noktalar arasındakiler (*). Hata sınırı: {angular:g} mgon · √açı sayısı.</translation>
  </message>
  <message>
   <location filename="../ui/report/checks/terrestrial.py" />
   <source>Between two marks, as one station gives it, minus as the other does. The length is that of the four sights.</source>
   <translation>İki nokta arasında, bir duraktan bulunan değer eksi diğerinden bulunan. Uzunluk, dört gözlemin toplamıdır.</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/details.py" />
   <source>unit weights</source>
   <translation>birim ağırlıklar</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/details.py" />
   <source>α₀ is the level of the test that finds such a blunder {percent:g} times in 100. A larger δ₀ describes a more cautious test of the same network: every bias and effect grows in step with it.</source>
   <translation>α₀, böyle bir kaba hatayı yüzde {percent:g} olasılıkla bulan testin yanılma olasılığıdır. Daha büyük bir δ₀, aynı ağın daha temkinli bir testini anlatır: bütün belirlenebilir hatalar ve etkileri onunla orantılı büyür.</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/details.py" />
   <source>Each cell has the least, the mean and the largest value.</source>
   <translation>Her hücrede en küçük, ortalama ve en büyük değer verilmiştir.</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/details.py" />
   <source>A numeral is a datum with all the observations. The types are compared under I.</source>
   <translation>Her Romen rakamı, bütün ölçülerle dengelenen bir datumdur. Ölçü türleri I datumunda karşılaştırılır.</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/details.py" />
   <source>A baseline shows its worst component.</source>
   <translation>Her baz en kötü bileşeniyle gösterilir.</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/details.py" />
   <source>Observation, in the table's order</source>
   <translation>Ölçü (tablodaki sırasıyla)</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>On the fixed points</source>
   <translation>Sabit noktalara dayalı</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>Each cell has the least and the largest value.</source>
   <translation>Her hücrede en küçük ve en büyük değer verilmiştir.</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>Datums</source>
   <translation>Datumlar</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>By datum and observation types</source>
   <translation>Datuma ve ölçü türlerine göre</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>Trace (mm²)</source>
   <translation>İz (mm²)</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>Given against unit weights</source>
   <translation>Verilen ve birim ağırlıkların karşılaştırması</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>Unit weights mean σ = 1 mgon for angles and 1 cm for lengths.</source>
   <translation>Birim ağırlıklarda açılar için σ = 1 mgon, uzunluklar için 1 cm alınır.</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>Adjustments</source>
   <translation>Dengelemeler</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>The trace is a priori. The precision below is scaled by each σ₀.</source>
   <translation>İz öncül değerdir. Aşağıdaki duyarlıklar her modelin σ₀ değeriyle ölçeklenmiştir.</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>Error and confidence ellipses</source>
   <translation>Hata ve güven elipsleri</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>Precision of the adjusted observations</source>
   <translation>Dengelenmiş ölçülerin duyarlığı</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>Reliability</source>
   <translation>Güvenirlik</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>An observation without redundancy has no MDB and no external reliability.</source>
   <translation>Fazla ölçü payı olmayan bir ölçünün MDB değeri ve dış güvenirliği yoktur.</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>Models that cannot be adjusted</source>
   <translation>Dengelenemeyen modeller</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>The three free datums give the same residuals and reliability. Only the points' precision differs.</source>
   <translation>Üç serbest datum aynı düzeltmeleri ve güvenirliği verir. Yalnızca noktaların duyarlığı farklıdır.</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>The highest mean redundancy, {value}, is that of model {model}.</source>
   <translation>En yüksek ortalama fazla ölçü payı ({value}) {model} modelindedir.</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>The points' mean error runs from {least} mm in model {best} to {most} mm in model {worst}.</source>
   <translation>Noktaların ortalama hatası {least} mm ({best} modeli) ile {most} mm ({worst} modeli) arasında değişiyor.</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>{count} of {total} models were adjusted</source>
   <translation>{total} modelden {count} tanesi dengelendi</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>given weights</source>
   <translation>verilen ağırlıklar</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>unit</source>
   <translation>birim</translation>
  </message>
  <message>
   <location filename="../ui/report/comparison/document.py" />
   <source>given</source>
   <translation>verilen</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/campaigns.py" />
   <source>T = dᵀ Qd⁺ d / (h σ₀²) over the group, against F(h, f, 1 − α). A group also fails if one of its points stands out on its own.</source>
   <translation>Grup için T = dᵀ Qd⁺ d / (h σ₀²), F(h, f, 1 − α) ile karşılaştırılır. Noktalarından biri tek başına ayrışan grup da testi geçemez.</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/campaigns.py" />
   <source>Year</source>
   <translation>Yıl</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/campaigns.py" />
   <source>Variance ratio</source>
   <translation>Varyans oranı</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/campaigns.py" />
   <source>Outliers removed in {name}</source>
   <translation>{name} kampanyasında çıkarılan uyuşumsuz ölçüler</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/campaigns.py" />
   <source>The variance ratio compares σ₀² with that of the first campaign.</source>
   <translation>Varyans oranı, σ₀² değerini ilk kampanyanınkiyle karşılaştırır.</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/campaigns.py" />
   <source>Passes</source>
   <translation>Geçti</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/campaigns.py" />
   <source>Fails</source>
   <translation>Geçemedi</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/campaigns.py" />
   <source>Then released</source>
   <translation>Ardından çıkarılan</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/campaigns.py" />
   <source>Then taken back</source>
   <translation>Ardından geri alınan</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/document.py" />
   <source>{source}: {count} campaigns</source>
   <translation>{source}: {count} kampanya</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/document.py" />
   <source>Movement between campaigns</source>
   <translation>Kampanyalar arasındaki hareket</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/document.py" />
   <source>Map</source>
   <translation>Harita</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/document.py" />
   <source>Time series</source>
   <translation>Zaman serisi</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/document.py" />
   <source>Strain</source>
   <translation>Gerinim</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/document.py" />
   <source>Congruence of the reference</source>
   <translation>Referansın eşdeğerlik testi</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/document.py" />
   <source>Campaigns</source>
   <translation>Kampanyalar</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/document.py" />
   <source>of {count} points</source>
   <translation>{count} noktadan</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/document.py" />
   <source>Largest displacement</source>
   <translation>En büyük yer değiştirme</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/document.py" />
   <source>Detectable movement</source>
   <translation>Belirlenebilir hareket</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/document.py" />
   <source>median</source>
   <translation>ortanca</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/document.py" />
   <source>Stable reference</source>
   <translation>Durağan referans</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/figures.py" />
   <source>Rose</source>
   <translation>Yükseldi</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/figures.py" />
   <source>Sank</source>
   <translation>Çöktü</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/figures.py" />
   <source>Changes of height, drawn up or down.</source>
   <translation>Yükseklik değişimleri, yukarı ya da aşağı çizilmiştir.</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/figures.py" />
   <source>East</source>
   <translation>Doğu</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/figures.py" />
   <source>The points that moved farthest.</source>
   <translation>En çok hareket eden noktalar.</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/points.py" />
   <source>Displacements are those of the joint adjustment, in which the stable points have one position. A stable point shows what it would get if it alone were released, and is tested more strictly. A point moved if T exceeds its critical value.</source>
   <translation>Yer değiştirmeler, durağan noktaların tek konumu olduğu ortak dengelemeden gelir. Durağan bir nokta, yalnız kendisi serbest bırakılsaydı alacağı değeri gösterir ve daha sıkı bir düzeyde test edilir. T sınır değerini aşıyorsa nokta hareket etmiştir.</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/points.py" />
   <source>Displacements in {name}</source>
   <translation>{name} kampanyasındaki yer değiştirmeler</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/points.py" />
   <source>Where a straight line does not fit the series, the velocity is only a mean.</source>
   <translation>Seriye bir doğru uymuyorsa hız yalnızca bir ortalamadır.</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/points.py" />
   <source>Since</source>
   <translation>Başlangıç</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/points.py" />
   <source>Detectable</source>
   <translation>Belirlenebilir</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/sensitivity.py" />
   <source>In any direction</source>
   <translation>Her yönde</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/sensitivity.py" />
   <source>Horizontal</source>
   <translation>Yatay</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/sensitivity.py" />
   <source>Least sensitive azimuth</source>
   <translation>En duyarsız azimut</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/sensitivity.py" />
   <source>The movement of one point that two campaigns of this network would find {percent:g} % of the time, at α = {alpha:g}.</source>
   <translation>Bu ağın iki kampanyasının α = {alpha:g} ile %{percent:g} olasılıkla bulacağı tek nokta hareketi.</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/sensitivity.py" />
   <source>The control points are the reference.</source>
   <translation>Referans, dayanak noktalarıdır.</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/sensitivity.py" />
   <source>With too little control for a reference, each point is tested against all others.</source>
   <translation>Dayanak noktaları referans için yetmediğinden her nokta diğer bütün noktalara karşı test edilir.</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/strain.py" />
   <source>Rotation</source>
   <translation>Dönüklük</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/strain.py" />
   <source>Azimuth of ε₁</source>
   <translation>ε₁ azimutu</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/strain.py" />
   <source>Strained</source>
   <translation>Gerinim var</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/strain.py" />
   <source>No strain found</source>
   <translation>Gerinim bulunmadı</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/strain.py" />
   <source>One strain does not fit the group</source>
   <translation>Tek bir gerinim gruba uymuyor</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/strain.py" />
   <source>The homogeneous horizontal strain of {points}.</source>
   <translation>Şu noktaların homojen yatay gerinimi: {points}.</translation>
  </message>
  <message>
   <location filename="../ui/report/deformation/strain.py" />
   <source>Extension is positive, and the rotation is clockwise.</source>
   <translation>Uzama pozitif, dönüklük saat yönündedir.</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>{source}: {rows} observations between {stations} stations</source>
   <translation>{source}: {stations} nokta arasında {rows} ölçü</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>Precision and reliability of a network</source>
   <translation>Ağın duyarlığı ve güvenirliği</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>Criteria of the whole network</source>
   <translation>Ağın tümüne ilişkin ölçütler</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>Reliability, the weakest first</source>
   <translation>Güvenirlik (en zayıftan başlayarak)</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>Predicted precision of the points</source>
   <translation>Noktaların beklenen duyarlığı</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>Predicted relative precision</source>
   <translation>Beklenen bağıl duyarlık</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>Settings</source>
   <translation>Ayarlar</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>realised</source>
   <translation>gerçekleşen</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>predicted</source>
   <translation>beklenen</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>Mean redundancy</source>
   <translation>Ortalama fazla ölçü payı</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>Weakly checked</source>
   <translation>Zayıf denetlenen</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>{count} unchecked</source>
   <translation>{count} ölçü denetlenmiyor</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>Predicted</source>
   <translation>Beklenen</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>Realised, σ₀ = {sigma:.3f}</source>
   <translation>Gerçekleşen, σ₀ = {sigma:.3f}</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>From the {rank} eigenvalues of the coordinates' covariance matrix that are not zero. The hyperellipsoid holds all the true coordinates at once with {percent:g} % confidence.</source>
   <translation>Koordinatların kovaryans matrisinin sıfırdan farklı {rank} özdeğerinden hesaplanmıştır. Hiperelipsoit, gerçek koordinatların tümünü birden %{percent:g} güvenle içerir.</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>in height</source>
   <translation>düşey</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>{number}, positions alone</source>
   <translation>{number}, yalnızca konum</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>Share of the trace</source>
   <translation>İzdeki payı</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>Largest at</source>
   <translation>En büyük olduğu nokta</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>Length there</source>
   <translation>Oradaki uzunluk</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>Azimuth there</source>
   <translation>Oradaki azimut</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>The arrows show how the points are most likely to be wrong together; all may be reversed. Observations along the longest arrows help most. Where two components are equally large, the network is as weak in every direction between theirs.</source>
   <translation>Oklar, noktaların birlikte en çok hangi biçimde hatalı olabileceğini gösterir; hepsi ters yönde de olabilir. En çok, en uzun oklar doğrultusundaki ölçüler yarar sağlar. İki bileşen eşit büyüklükteyse ağ, bunların arasındaki her doğrultuda aynı ölçüde zayıftır.</translation>
  </message>
  <message>
   <location filename="../ui/report/design/analysis.py" />
   <source>Thresholds</source>
   <translation>Eşik değerler</translation>
  </message>
  <message>
   <location filename="../ui/report/design/optimisation.py" />
   <source>Before</source>
   <translation>Önce</translation>
  </message>
  <message>
   <location filename="../ui/report/design/optimisation.py" />
   <source>After</source>
   <translation>Sonra</translation>
  </message>
  <message>
   <location filename="../ui/report/design/optimisation.py" />
   <source>Target</source>
   <translation>Hedef</translation>
  </message>
  <message>
   <location filename="../ui/report/design/optimisation.py" />
   <source>Optimised plan of a network</source>
   <translation>Ağın optimize edilmiş ölçü planı</translation>
  </message>
  <message>
   <location filename="../ui/report/design/optimisation.py" />
   <source>Criteria before and after</source>
   <translation>Önceki ve sonraki ölçütler</translation>
  </message>
  <message>
   <location filename="../ui/report/design/optimisation.py" />
   <source>{count} before</source>
   <translation>önceden {count}</translation>
  </message>
  <message>
   <location filename="../ui/report/design/optimisation.py" />
   <source>target {limit:g}</source>
   <translation>hedef {limit:g}</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>Largest major semi-axis</source>
   <translation>Büyük yarı eksenlerin en büyüğü</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>Largest relative ellipse over its length</source>
   <translation>En büyük bağıl hata elipsi / uzunluk oranı</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>Mean coordinate error</source>
   <translation>Ortalama koordinat hatası</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>Trace (variance criterion)</source>
   <translation>İz (varyans ölçütü)</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>Log determinant (volume criterion)</source>
   <translation>Log determinant (hacim ölçütü)</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>Smallest eigenvalue</source>
   <translation>En küçük özdeğer</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>Confidence hyperellipsoid, longest semi-axis</source>
   <translation>Güven hiperelipsoidi, en uzun yarı eksen</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>Confidence hyperellipsoid, shortest semi-axis</source>
   <translation>Güven hiperelipsoidi, en kısa yarı eksen</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>Largest minimal detectable bias</source>
   <translation>Belirlenebilir en küçük hataların en büyüğü</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>Largest shift by an undetected blunder</source>
   <translation>Belirlenemeyen kaba hatadan doğan en büyük kayıklık</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>Criterion</source>
   <translation>Ölçüt</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>Unit</source>
   <translation>Birim</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>Shift</source>
   <translation>Kayıklık</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>r is the share of a blunder that shows in its own residual, and the MDB the smallest blunder that is likely to be found. If that goes unnoticed, it moves the named point by the shift, and no function of the coordinates by more than δ̄ times its sigma. A baseline shows the worst of its three components.</source>
   <translation>r, bir kaba hatanın kendi düzeltmesine yansıyan payı; MDB ise büyük olasılıkla bulunabilecek en küçük kaba hatadır. Bu hata fark edilmezse belirtilen noktayı kayıklık kadar kaydırır ve koordinatların hiçbir fonksiyonunu standart sapmasının δ̄ katından fazla değiştirmez. Her baz için üç bileşenin en kötüsü gösterilir.</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>In a network this large, the shift is sought at the line's own stations only.</source>
   <translation>Bu büyüklükteki bir ağda kayıklık, yalnızca ölçünün kendi noktalarında aranır.</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>Well checked</source>
   <translation>İyi denetlenen</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>Adequately checked</source>
   <translation>Yeterli denetlenen</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>Alberda, d = {d:g} mm, c = {c:g} mm/√km</source>
   <translation>Alberda, d = {d:g} mm, c = {c:g} mm/√km</translation>
  </message>
  <message>
   <location filename="../ui/report/design/parts.py" />
   <source>Taylor-Karman, d = {d:g} mm, characteristic distance {length:.0f} m</source>
   <translation>Taylor-Karman, d = {d:g} mm, karakteristik uzaklık {length:.0f} m</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>{source}, fitted in {crs}</source>
   <translation>{source}, {crs} sisteminde hesaplandı</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Comparison of the surfaces</source>
   <translation>Yüzeylerin karşılaştırması</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Contour map</source>
   <translation>Eş yükseklik eğrisi haritası</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Errors at the points</source>
   <translation>Noktalardaki hatalar</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>The model</source>
   <translation>Model</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>{method}: RMS {rms:.1f} mm at the test points.</source>
   <translation>{method}: test noktalarında KOH {rms:.1f} mm.</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>{method}: RMS {rms:.1f} mm by leave-one-out.</source>
   <translation>{method}: çapraz doğrulamada KOH {rms:.1f} mm.</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Collocation is the default because its sigmas hold between the points. A lower leave-one-out RMS of another surface is often luck.</source>
   <translation>Standart sapmaları noktalar arasında da geçerli olduğu için varsayılan yöntem kolokasyondur. Başka bir yüzeyin çapraz doğrulama KOH değerinin daha düşük çıkması çoğu kez rastlantıdır.</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>The model holds inside the hull of the reference points.</source>
   <translation>Model, referans noktalarının dış sınırı içinde geçerlidir.</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Points: {count}</source>
   <translation>Nokta sayısı: {count}</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>RMS at the test points</source>
   <translation>Test noktalarında KOH</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Leave-one-out RMS</source>
   <translation>Çapraz doğrulama KOH</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Geoid height N</source>
   <translation>Jeoit yüksekliği N</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>metres</source>
   <translation>metre</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>chosen</source>
   <translation>seçilen</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Minimum</source>
   <translation>En küçük</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Maximum</source>
   <translation>En büyük</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>RMS</source>
   <translation>KOH</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Surface</source>
   <translation>Yüzey</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Each error is the model's N minus the measured h − H.</source>
   <translation>Her hata, modelin N değeri eksi ölçülen h − H değeridir.</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Leave-one-out, at the reference points</source>
   <translation>Referans noktalarında çapraz doğrulama</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>At the test points</source>
   <translation>Test noktalarında</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Not fitted: {method}. {reason}</source>
   <translation>Hesaplanamadı: {method}. {reason}</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Hull</source>
   <translation>Dış sınır</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Geoid height N in metres.</source>
   <translation>Jeoit yüksekliği N, metre biriminde.</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Model too high</source>
   <translation>Model yüksek kalıyor</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Model too low</source>
   <translation>Model alçak kalıyor</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Errors enlarged {factor:.0f} times, the largest cut short. A reference point's error is that of the surface fitted without it.</source>
   <translation>Hatalar {factor:.0f} kat büyütüldü, en büyükleri kısaltıldı. Bir referans noktasının hatası, o nokta olmadan hesaplanan yüzeyin hatasıdır.</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Point, in the order of the table</source>
   <translation>Nokta (tablodaki sırayla)</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Error (mm)</source>
   <translation>Hata (mm)</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>(outside)</source>
   <translation>(dışarıda)</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Measured N</source>
   <translation>Ölçülen N</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Model's N</source>
   <translation>Modelden N</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Error</source>
   <translation>Hata</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Reference points</source>
   <translation>Referans noktaları</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Typical sigma inside the hull</source>
   <translation>Dış sınır içinde tipik standart sapma</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Fitted to the residuals from</source>
   <translation>Farkları modellenen temel jeoit</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Those significant at α = {alpha:g}</source>
   <translation>α = {alpha:g} için anlamlı olanlar</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Terms</source>
   <translation>Terimler</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Smoothing constant</source>
   <translation>Yumuşatma sabiti</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Covariance</source>
   <translation>Kovaryans</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Sigma of the signal</source>
   <translation>Sinyalin standart sapması</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Correlation length</source>
   <translation>Korelasyon uzunluğu</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Sigma of the noise</source>
   <translation>Gürültünün standart sapması</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>{one:.0f} % within one sigma (68 % expected), {two:.0f} % within 1.96 (95 % expected)</source>
   <translation>1σ içinde %{one:.0f} (beklenen %68), 1.96σ içinde %{two:.0f} (beklenen %95)</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Errors at the test points</source>
   <translation>Test noktalarındaki hatalar</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Term</source>
   <translation>Terim</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>Coefficient</source>
   <translation>Katsayı</translation>
  </message>
  <message>
   <location filename="../ui/report/geoid.py" />
   <source>u = (east − {east:.0f}) / {width:.0f} and v = (north − {north:.0f}) / {height:.0f}</source>
   <translation>u = (sağa − {east:.0f}) / {width:.0f} ve v = (yukarı − {north:.0f}) / {height:.0f}</translation>
  </message>
  <message>
   <location filename="../ui/report/page.py" />
   <source>Name and title</source>
   <translation>Adı soyadı, unvanı</translation>
  </message>
  <message>
   <location filename="../ui/report/page.py" />
   <source>Signature</source>
   <translation>İmza</translation>
  </message>
  <message>
   <location filename="../ui/report/page.py" />
   <source>Computed by</source>
   <translation>Hesaplayan</translation>
  </message>
  <message>
   <location filename="../ui/report/page.py" />
   <source>Checked by</source>
   <translation>Kontrol eden</translation>
  </message>
  <message>
   <location filename="../ui/report/page.py" />
   <source>Approved by</source>
   <translation>Onaylayan</translation>
  </message>
  <message>
   <location filename="../ui/report/plan.py" />
   <source>Where the plan is crowded, only a sample is drawn.</source>
   <translation>Kanavanın sıkışık olduğu yerlerde yalnızca bir bölümü çizildi.</translation>
  </message>
  <message>
   <location filename="../ui/report/plan.py" />
   <source>N</source>
   <translation>K</translation>
  </message>
  <message>
   <location filename="../ui/report/tables.py" />
   <source>The worst {shown} of {count} rows are listed; {rest} are left out.</source>
   <translation>{count} satırın en kötü {shown} tanesi listelendi; {rest} satır gösterilmedi.</translation>
  </message>
  <message>
   <location filename="../ui/report/tables.py" />
   <source>Only {shown} of {count} rows are listed; {rest} are left out.</source>
   <translation>{count} satırın yalnızca {shown} tanesi listelendi; {rest} satır gösterilmedi.</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>Coordinate transformation</source>
   <translation>Koordinat dönüşümü</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>Parameters</source>
   <translation>Parametreler</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>A common point disagrees with the others</source>
   <translation>Bir ortak nokta diğerleriyle uyuşmuyor</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>Check the coordinates of {id}, or leave it out, and fit again.</source>
   <translation>{id} noktasının koordinatlarını kontrol edin ya da noktayı dışarıda bırakın ve yeniden hesaplayın.</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>The residuals are larger than the tolerance</source>
   <translation>Düzeltmeler hata sınırından büyük</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>Check both CRSs and the common points, or try another model.</source>
   <translation>İki KRS'yi ve ortak noktaları kontrol edin ya da başka bir model deneyin.</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>There are too few common points to test them all</source>
   <translation>Ortak nokta sayısı hepsini test etmeye yetmiyor</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>Add common points, spread around the area of the work.</source>
   <translation>Çalışma bölgesinin çevresine dağılmış ortak noktalar ekleyin.</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>The common points in the fit agree, with cautions</source>
   <translation>Hesaba giren ortak noktalar uyuşumlu, ancak uyarılar var</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>The common points agree</source>
   <translation>Ortak noktalar uyuşumlu</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>Apply the saved transformation within the area of the common points.</source>
   <translation>Kaydedilen dönüşümü ortak noktaların bölgesi içinde uygulayın.</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>tolerance {value:g} mm</source>
   <translation>hata sınırı {value:g} mm</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>Points in the fit</source>
   <translation>Hesaba giren noktalar</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>a posteriori over a priori</source>
   <translation>soncul / öncül</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>of one coordinate</source>
   <translation>bir koordinat için</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>RMS residual</source>
   <translation>Düzeltmelerin karesel ortalaması</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>Largest residual</source>
   <translation>En büyük düzeltme</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>Significant</source>
   <translation>Anlamlı</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>The translations refer to the distant origin of the coordinates, so their standard deviations are far larger than the error of a transformed point.</source>
   <translation>Ötelemeler uzaktaki koordinat başlangıcına göre olduğundan standart sapmaları, dönüştürülen bir noktanın hatasından çok daha büyüktür.</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>PROJ pipeline, easting or longitude first</source>
   <translation>PROJ işlem zinciri (önce sağa değer ya da boylam)</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>east′ = Tx + (1 + k) (east cos Rz + north sin Rz); north′ = Ty + (1 + k) (north cos Rz − east sin Rz).</source>
   <translation>sağa′ = Tx + (1 + k) (sağa cos Rz + yukarı sin Rz); yukarı′ = Ty + (1 + k) (yukarı cos Rz − sağa sin Rz).</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>east′ = Tx + m11 east + m12 north; north′ = Ty + m21 east + m22 north.</source>
   <translation>sağa′ = Tx + m11 sağa + m12 yukarı; yukarı′ = Ty + m21 sağa + m22 yukarı.</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>X′ = T + M X, where m12 is the entry in the first row and second column of M.</source>
   <translation>X′ = T + M X; m12, M matrisinin birinci satır ve ikinci sütunundaki elemandır.</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>X′ = T + (1 + k) R X, in the coordinate frame convention. The angles are too large for the usual small-angle matrix: R is the full product R₃(Rz) R₂(Ry) R₁(Rx).</source>
   <translation>X′ = T + (1 + k) R X; koordinat çerçevesi (coordinate frame) kuralıyla. Açılar, alışılmış küçük açı matrisi için çok büyük: R, R₃(Rz) R₂(Ry) R₁(Rx) tam çarpımıdır.</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>X′ = T + (1 + k) R X, with the small-angle matrix of the coordinate frame convention. For the position vector convention, reverse the signs of the rotations.</source>
   <translation>X′ = T + (1 + k) R X; koordinat çerçevesi (coordinate frame) kuralının küçük açı matrisiyle. Konum vektörü (position vector) kuralı için dönüklüklerin işaretlerini ters çevirin.</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>Area of the common points</source>
   <translation>Ortak noktaların bölgesi</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>Each arrow runs from the given position to the transformed one.</source>
   <translation>Her ok, verilen konumdan dönüştürülmüş konuma doğrudur.</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>Up</source>
   <translation>Düşey</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>Residuals are transformed minus given. Each point is tested against the fit of the other points, by the F distribution.</source>
   <translation>Düzeltmeler, dönüştürülmüş eksi verilen değerlerdir. Her nokta, diğer noktalardan hesaplanan dönüşüme karşı F dağılımıyla test edilir.</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>From the sigmas</source>
   <translation>Standart sapmalardan</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>Equal</source>
   <translation>Eşit</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>Only flagged</source>
   <translation>Yalnızca işaretlendi</translation>
  </message>
  <message>
   <location filename="../ui/report/transformation.py" />
   <source>Left out by the user</source>
   <translation>Kullanıcının dışarıda bıraktıkları</translation>
  </message>
  <message>
   <location filename="../ui/styles/legend.py" />
   <source>Unchecked</source>
   <translation>Denetlenmeyen</translation>
  </message>
  <message>
   <location filename="../ui/styles/legend.py" />
   <source>Passes, near the limit</source>
   <translation>Geçti, sınıra yakın</translation>
  </message>
  <message>
   <location filename="../ui/styles/legend.py" />
   <source>Baseline passes</source>
   <translation>Baz testi geçiyor</translation>
  </message>
  <message>
   <location filename="../ui/styles/legend.py" />
   <source>Levelling passes</source>
   <translation>Nivelman testi geçiyor</translation>
  </message>
  <message>
   <location filename="../ui/styles/legend.py" />
   <source>Sight passes</source>
   <translation>Gözlem testi geçiyor</translation>
  </message>
  <message>
   <location filename="../ui/styles/legend.py" />
   <source>Control at fault</source>
   <translation>Hatalı dayanak noktası</translation>
  </message>
  <message>
   <location filename="../ui/styles/legend.py" />
   <source>Control height at fault</source>
   <translation>Yüksekliği hatalı dayanak</translation>
  </message>
  <message>
   <location filename="../ui/styles/legend.py" />
   <source>Set-up at fault</source>
   <translation>Hatalı kurulum</translation>
  </message>
  <message>
   <location filename="../ui/words/adjustment.py" />
   <source>As the roles say</source>
   <translation>Rollere göre</translation>
  </message>
  <message>
   <location filename="../ui/words/adjustment.py" />
   <source>Free: total trace minimum</source>
   <translation>Serbest: tüm iz minimum</translation>
  </message>
  <message>
   <location filename="../ui/words/adjustment.py" />
   <source>Free: partial trace minimum</source>
   <translation>Serbest: kısmi iz minimum</translation>
  </message>
  <message>
   <location filename="../ui/words/adjustment.py" />
   <source>Free: minimal constraints</source>
   <translation>Serbest: zorlamasız</translation>
  </message>
  <message>
   <location filename="../ui/words/adjustment.py" />
   <source>Pope's τ</source>
   <translation>Pope τ testi</translation>
  </message>
  <message>
   <location filename="../ui/words/adjustment.py" />
   <source>Baarda</source>
   <translation>Baarda</translation>
  </message>
  <message>
   <location filename="../ui/words/adjustment.py" />
   <source>Student's t</source>
   <translation>Student t testi</translation>
  </message>
  <message>
   <location filename="../ui/words/adjustment.py" />
   <source>All that are given</source>
   <translation>Verilenlerin tümü</translation>
  </message>
  <message>
   <location filename="../ui/words/adjustment.py" />
   <source>Only within sessions</source>
   <translation>Yalnızca oturum içinde</translation>
  </message>
  <message>
   <location filename="../ui/words/adjustment.py" />
   <source>None</source>
   <translation>Yok</translation>
  </message>
  <message>
   <location filename="../ui/words/deformation.py" />
   <source>Not compared</source>
   <translation>Karşılaştırılmadı</translation>
  </message>
  <message>
   <location filename="../ui/words/deformation.py" />
   <source>Another mark with this id</source>
   <translation>Aynı adlı başka tesis</translation>
  </message>
  <message>
   <location filename="../ui/words/deformation.py" />
   <source>No movement found</source>
   <translation>Hareket bulunmadı</translation>
  </message>
  <message>
   <location filename="../ui/words/deformation.py" />
   <source>Released from the reference</source>
   <translation>Referanstan çıkarıldı</translation>
  </message>
  <message>
   <location filename="../ui/words/deformation.py" />
   <source>No trend</source>
   <translation>Eğilim yok</translation>
  </message>
  <message>
   <location filename="../ui/words/deformation.py" />
   <source>Steady</source>
   <translation>Düzenli</translation>
  </message>
  <message>
   <location filename="../ui/words/deformation.py" />
   <source>Not steady</source>
   <translation>Düzensiz</translation>
  </message>
  <message>
   <location filename="../ui/words/design.py" />
   <source>Dropped</source>
   <translation>Atıldı</translation>
  </message>
  <message>
   <location filename="../ui/words/design.py" />
   <source>Kept</source>
   <translation>Korundu</translation>
  </message>
  <message>
   <location filename="../ui/words/design.py" />
   <source>Added</source>
   <translation>Eklendi</translation>
  </message>
  <message>
   <location filename="../ui/words/design.py" />
   <source>Alberda</source>
   <translation>Alberda</translation>
  </message>
  <message>
   <location filename="../ui/words/design.py" />
   <source>Taylor-Karman</source>
   <translation>Taylor-Karman</translation>
  </message>
  <message>
   <location filename="../ui/words/transformation.py" />
   <source>2-D similarity (4 parameters)</source>
   <translation>2B benzerlik (4 parametre)</translation>
  </message>
  <message>
   <location filename="../ui/words/transformation.py" />
   <source>2-D affine (6 parameters)</source>
   <translation>2B afin (6 parametre)</translation>
  </message>
  <message>
   <location filename="../ui/words/transformation.py" />
   <source>3-D similarity (7 parameters)</source>
   <translation>3B benzerlik (7 parametre)</translation>
  </message>
  <message>
   <location filename="../ui/words/transformation.py" />
   <source>3-D affine (12 parameters)</source>
   <translation>3B afin (12 parametre)</translation>
  </message>
 </context>
</TS>
